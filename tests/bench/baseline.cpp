// The yardstick: fscanf, and SRPT on a binary heap. Prints the weighted flow time of jobs sorted by release.
#include <functional>
#include <queue>
#include <utility>

#include "whole_jobs.hpp"

int main(int count, char** words) try {
  const std::vector<WholeJob> jobs = readWholeJobs(count == 2 ? words[1] : "");
  using Entry = std::pair<long long, std::size_t>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> living;
  long long now = 0;
  long long cost = 0;
  for (std::size_t next = 0; next < jobs.size() || !living.empty();) {
    if (living.empty()) now = jobs[next].release;
    for (; next < jobs.size() && jobs[next].release <= now; ++next)
      living.emplace(jobs[next].processing, next);
    const auto [remaining, index] = living.top();
    living.pop();
    if (next < jobs.size() && jobs[next].release < now + remaining) {
      living.emplace(remaining - (jobs[next].release - now), index);
      now = jobs[next].release;
    } else {
      now += remaining;
      cost += jobs[index].weight * (now - jobs[index].release);
    }
  }
  std::printf("%lld\n", cost);
  return jobs.empty() ? 1 : 0;
} catch (const std::exception&) {
  return 1;
}
