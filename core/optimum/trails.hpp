#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "optimum/state_pool.hpp"

namespace flowtime::optimum {

/// The order in which each state has finished its jobs. States with a common past share it.
class Trails {
 public:
  /// The trail with one more job at its end. With kNone for the job, the same trail.
  std::uint32_t extended(std::uint32_t trail, std::uint32_t job) {
    if (job == kNone) return trail;
    links_.push_back({job, trail});
    return static_cast<std::uint32_t>(links_.size() - 1);
  }

  [[nodiscard]] std::vector<std::uint32_t> jobsOf(std::uint32_t trail) const {
    std::vector<std::uint32_t> jobs;
    for (; trail != kNone; trail = links_[trail].before) jobs.push_back(links_[trail].job);
    std::reverse(jobs.begin(), jobs.end());
    return jobs;
  }

  [[nodiscard]] std::size_t bytes() const { return links_.capacity() * sizeof(Link); }

 private:
  struct Link {
    std::uint32_t job;
    std::uint32_t before;
  };

  std::vector<Link> links_;
};

/// Runs each state to its end by Smith's rule, which is optimal once nothing more is released, and returns
/// the order of completion of the cheapest.
template <class AnyJob, class Value>
std::vector<std::uint32_t> cheapestEnding(std::span<const AnyJob> jobs, const StatePool<Value>& pool,
                                          PieceTable<AnyJob>& pieces, Trails& trails, Effort& effort) {
  const State<Value>* best = nullptr;
  Value leastCost = 0;
  std::vector<std::uint32_t> rest;
  std::vector<std::uint32_t> bestRest;
  for (const State<Value>& state : pool.states()) {
    rest.clear();
    for (const Living job : pool.livingOf(state)) rest.push_back(job.piece);
    sortPieces(rest, effort, [&](std::uint32_t left, std::uint32_t right) {
      return left < right ? !pieces.isMoreUrgent(right, left) : pieces.isMoreUrgent(left, right);
    });
    Value cost = state.cost;
    Value time = state.time;
    for (const std::uint32_t piece : rest) {
      const AnyJob& job = jobs[pieces[piece].job];
      time += pieces[piece].remaining;
      cost += job.weight * (time - job.release);
    }
    if (best != nullptr && leastCost <= cost) continue;
    best = &state;
    leastCost = std::move(cost);
    bestRest.swap(rest);
  }
  if (best == nullptr) return {};
  std::vector<std::uint32_t> order = trails.jobsOf(trails.extended(best->trail, best->justFinished));
  for (const std::uint32_t piece : bestRest) order.push_back(pieces[piece].job);
  return order;
}

}  // namespace flowtime::optimum
