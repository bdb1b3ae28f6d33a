#include "optimum/greedy.hpp"

#include <algorithm>
#include <bit>

namespace flowtime::optimum {
namespace {

template <class Value>
struct Contender {
  Value weight = 0;
  Value divisor = 0;
  Value remaining = 0;
  std::uint32_t job = 0;

  /// Less urgent.
  bool operator<(const Contender& other) const {
    const auto order = weight * other.divisor <=> other.weight * divisor;
    return order != std::strong_ordering::equal ? std::is_lt(order) : job > other.job;
  }
};

/// Rounded down.
std::int64_t shareOf(std::int64_t amount, std::int64_t part, std::int64_t whole) {
  return part == whole ? amount : static_cast<std::int64_t>(static_cast<__int128>(amount) * part / whole);
}

struct Rule {
  WeightPer per;
  /// When given, they steer in place of the jobs' own.
  std::span<const std::uint32_t> weights = {};
};

template <class AnyJob>
void runGreedily(std::span<const AnyJob> jobs, Rule rule, Effort& effort,
                 const std::function<void(const Stint<ValueOf<AnyJob>>&)>& onStint) {
  using Value = ValueOf<AnyJob>;
  std::vector<Contender<Value>> heap;
  Value now = 0;
  std::uint32_t next = 0;
  while (next < jobs.size() || !heap.empty()) {
    if (heap.empty() && jobs[next].release > now) now = jobs[next].release;
    for (; next < jobs.size() && jobs[next].release <= now; ++next) {
      const AnyJob& job = jobs[next];
      if (job.processing == 0) continue;  // Rounding left nothing of it.
      heap.push_back({rule.weights.empty() ? job.weight : Value(rule.weights[next]),
                      rule.per == WeightPer::kJob ? Value(1) : job.processing, job.processing, next});
      std::push_heap(heap.begin(), heap.end());
      effort.spend(2);
    }
    if (heap.empty()) continue;

    Contender<Value>& running = heap.front();
    const auto waitingCount = static_cast<std::uint32_t>(heap.size() - 1);
    Stint<Value> stint = {running.job, now, now + running.remaining, 0, waitingCount, kNone};
    if (next < jobs.size() && jobs[next].release < stint.end) {
      stint.remaining = running.remaining = stint.end - jobs[next].release;
      stint.end = jobs[next].release;
      if (rule.per == WeightPer::kRemaining) running.divisor = running.remaining;
    } else {
      std::pop_heap(heap.begin(), heap.end());
      heap.pop_back();
      if (!heap.empty()) stint.successor = heap.front().job;
    }
    now = stint.end;
    onStint(stint);
    effort.spend(2 + std::bit_width(waitingCount));
  }
}

template <class AnyJob>
Candidate candidateOf(std::span<const AnyJob> jobs, Rule rule, Effort& effort) {
  using Value = ValueOf<AnyJob>;
  Candidate candidate;
  candidate.order.reserve(jobs.size());
  Value cost = 0;
  runGreedily<AnyJob>(jobs, rule, effort, [&](const Stint<Value>& stint) {
    if (stint.remaining > 0) return;
    cost += jobs[stint.job].weight * (stint.end - jobs[stint.job].release);
    candidate.order.push_back(stint.job);
  });
  candidate.cost = cost;
  return candidate;
}

Candidate candidateOf(const Grid& grid, Rule rule, Effort& effort) {
  if (grid.isExact()) return candidateOf<WholeJob>(grid.jobs, rule, effort);
  const Effort::Surcharge surcharge(effort, grid.stepCost);
  return candidateOf<Job>(grid.unrounded, rule, effort);
}

}  // namespace

void runByDensity(const Grid& grid, Effort& effort,
                  const std::function<void(const Stint<std::int64_t>&)>& onStint) {
  runGreedily<WholeJob>(grid.jobs, {WeightPer::kProcessing}, effort, onStint);
}

Candidate greedyCandidate(const Grid& grid, WeightPer rule, Effort& effort) {
  return candidateOf(grid, {rule}, effort);
}

Candidate candidateInOrder(const Grid& grid, std::span<const std::uint32_t> order, Effort& effort) {
  std::vector<std::uint32_t> urgency(order.size());
  auto left = static_cast<std::uint32_t>(order.size());
  for (const std::uint32_t job : order) urgency[job] = left--;
  return candidateOf(grid, {WeightPer::kJob, urgency}, effort);
}

MeanBusyTime meanBusyTime(const Grid& grid, Effort& effort) {
  MeanBusyTime result = {-grid.releaseSlack, 0};
  result.candidate.order.reserve(grid.jobs.size());
  std::int64_t cost = 0;
  runByDensity(grid, effort, [&](const Stint<std::int64_t>& stint) {
    const WholeJob& job = grid.jobs[stint.job];
    const std::int64_t length = stint.end - stint.start;
    const std::int64_t waited = stint.end - job.release - (job.processing - stint.remaining);
    // Each unit of work carries its share of the weight through the waiting that came before it.
    result.bound += job.weight * length + shareOf(job.weight * waited, length, job.processing);
    result.crowding += stint.waitingCount + 1;
    if (stint.remaining > 0) return;
    cost += job.weight * (stint.end - job.release);
    result.candidate.order.push_back(stint.job);
  });
  result.candidate.cost = cost;
  return result;
}

}  // namespace flowtime::optimum
