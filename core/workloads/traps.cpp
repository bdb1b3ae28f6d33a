#include "workloads/traps.hpp"

namespace flowtime {
namespace {

void appendStream(std::vector<Job>& jobs, std::int64_t scale, std::int64_t start, std::int64_t weight) {
  const std::int64_t length = 2 * scale * scale * scale;
  jobs.reserve(jobs.size() + static_cast<std::size_t>(length));
  for (std::int64_t step = 0; step < length; ++step) jobs.push_back({start + step, 1, weight});
}

}  // namespace

std::vector<Job> greedyTrap(std::int64_t scale) {
  const std::int64_t square = scale * scale;
  std::vector<Job> jobs = {{0, square, square * scale}};
  for (std::int64_t step = 0; step < scale; ++step) jobs.push_back({step, 1, scale + 1});
  appendStream(jobs, scale, square, square + 1);
  return jobs;
}

std::vector<Job> hdfTrap(std::int64_t scale) {
  std::vector<Job> jobs;
  for (std::int64_t step = 0; step < scale; ++step) {
    jobs.push_back({step * (scale - 1), scale, scale * scale + step});
  }
  appendStream(jobs, scale, scale * (scale - 1) + 1, 2 * scale);
  return jobs;
}

}  // namespace flowtime
