#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <span>
#include <vector>

#include "optimum/grid.hpp"

namespace flowtime::optimum {

constexpr std::uint32_t kNone = std::numeric_limits<std::uint32_t>::max();

/// A priority list of one period's jobs, and its cost in grid units.
struct Candidate {
  std::vector<std::uint32_t> order;
  Number cost;
};

/// The job with the most weight per unit left, per unit of size, or in all is the one that runs.
enum class WeightPer : std::uint8_t { kRemaining, kProcessing, kJob };

/// One job runs from one release or completion to the next.
template <class Value>
struct Stint {
  std::uint32_t job;
  Value start;
  Value end;
  /// The job's work left at `end`.
  Value remaining;
  std::uint32_t waitingCount;
  /// When the job is done: the first of those that waited for it, or kNone.
  std::uint32_t successor;
};

/// Runs the grid's jobs by highest w/p.
void runByDensity(const Grid& grid, Effort& effort,
                  const std::function<void(const Stint<std::int64_t>&)>& onStint);

Candidate greedyCandidate(const Grid& grid, WeightPer rule, Effort& effort);

Candidate candidateInOrder(const Grid& grid, std::span<const std::uint32_t> order, Effort& effort);

struct MeanBusyTime {
  /// No schedule costs less, in grid units.
  std::int64_t bound = 0;
  /// The living jobs summed over all events: what one pass of the sharper methods costs.
  std::uint64_t crowding = 0;
  /// Its schedule is a real one too, if the grid is exact.
  Candidate candidate = {};
};

/// Lets each job shed its weight as it runs. Highest w/p first is then optimal, and no dearer than before.
MeanBusyTime meanBusyTime(const Grid& grid, Effort& effort);

}  // namespace flowtime::optimum
