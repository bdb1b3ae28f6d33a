#pragma once

#include <cstdint>
#include <vector>

#include "optimum/grid.hpp"
#include "optimum/prices.hpp"

namespace flowtime::optimum {

/// The search for the prices that give the highest bound. It can be taken up again later.
/// Floating point only steers it: each bound is worked out in integers.
class Ascent {
 public:
  /// About what it keeps, and what it needs while it climbs.
  static constexpr std::size_t kBytesKeptPerJob = 200;
  static constexpr std::size_t kBytesUsedPerJob = 600;

  /// Starts from the prices that match the mean-busy-time bound.
  Ascent(const Grid& grid, Effort& effort);

  /// Climbs for about `steps` of effort, and returns the best prices found. `goal` is a bound good enough.
  Prices climb(const Grid& grid, std::int64_t goal, std::uint64_t steps, Effort& effort);

  /// In grid units.
  [[nodiscard]] std::int64_t bound() const { return bound_; }
  [[nodiscard]] std::size_t cellCount() const { return best_.size(); }
  [[nodiscard]] bool hasSettled() const;

 private:
  /// The bound at these prices. Leaves in `excess` how much more than all of each cell is bought.
  static std::int64_t evaluate(const Grid& grid, Prices& prices, std::vector<float>& excess, Effort& effort);

  std::vector<std::int64_t> edges_;
  std::vector<float> current_;
  std::vector<float> best_;
  std::vector<float> direction_;
  /// How far each cell's price moves, compared with the others.
  std::vector<float> reach_;
  std::int64_t bound_;
  double boldness_;
  int sinceGain_ = 0;
};

}  // namespace flowtime::optimum
