#pragma once

#include <cstdio>
#include <vector>

struct WholeJob {
  long long release;
  long long processing;
  long long weight;
};

/// Reads the header, then rows of three whole numbers. Gives no jobs when the file cannot be read.
inline std::vector<WholeJob> readWholeJobs(const char* path) {
  std::vector<WholeJob> jobs;
  std::FILE* file = std::fopen(path, "r");
  if (file == nullptr) return jobs;
  if (std::fscanf(file, "%*s") == 0) {
    for (WholeJob job{};
         std::fscanf(file, "%lld,%lld,%lld", &job.release, &job.processing, &job.weight) == 3;) {
      jobs.push_back(job);
    }
  }
  std::fclose(file);
  return jobs;
}
