#pragma once

#include <cstdint>

#include "optimum/greedy.hpp"
#include "optimum/prices.hpp"

namespace flowtime::optimum {

/// What is left of a job at a release time, on the grid.
struct PricedPiece {
  std::uint32_t job = 0;
  std::int64_t work = 0;
  /// The least it can pay from now on, for its flow and its time.
  std::int64_t bound = 0;
  /// When the bound was last worked out afresh.
  std::int64_t pricedAt = 0;
  /// The first cell that its cheapest purchase uses, if known. Until then waiting costs it nothing.
  std::uint32_t firstBought = 0;
  /// The last answer of `delayCost`, and the cell it was for.
  std::uint32_t delayedTo = kNone;
  std::int64_t lastDelayCost = 0;
};

/// Prices the pieces of one release time.
class PiecePricing {
 public:
  PiecePricing(const Grid& grid, Prices& prices, Effort& effort)
      : grid_(&grid), prices_(&prices), effort_(&effort) {}

  /// `before` prices the previous release time.
  void moveTo(std::int64_t release, const PiecePricing& before);

  /// `earlier`, if any, is the piece of the previous release time that this one comes from.
  PricedPiece price(std::uint32_t job, std::int64_t work, const PricedPiece* earlier);

  /// What the piece pays on top of its bound if it cannot start for this long.
  std::int64_t delayCost(PricedPiece& piece, std::int64_t wait);

  /// The price of all the time from a moment at or after the release to the end.
  [[nodiscard]] std::int64_t totalFrom(std::int64_t time) const {
    return prices_->totalFrom(time, prices_->cellAt(time, cell_));
  }

 private:
  Prices::Purchase cheapest(const PricedPiece& piece, std::uint32_t from);
  bool inheritBound(PricedPiece& piece, const PricedPiece& earlier) const;

  const Grid* grid_;
  Prices* prices_;
  Effort* effort_;
  std::uint32_t cell_ = 0;
  std::uint32_t cellBefore_ = 0;
};

}  // namespace flowtime::optimum
