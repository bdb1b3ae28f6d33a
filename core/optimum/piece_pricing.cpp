#include "optimum/piece_pricing.hpp"

#include <algorithm>

namespace flowtime::optimum {
namespace {

/// A piece is priced afresh once time has moved on by its work over this.
constexpr std::int64_t kPricingsPerPiece = 8;

}  // namespace

void PiecePricing::moveTo(std::int64_t release, const PiecePricing& before) {
  cellBefore_ = before.cell_;
  cell_ = prices_->cellAt(release, cellBefore_);
}

Prices::Purchase PiecePricing::cheapest(const PricedPiece& piece, std::uint32_t from) {
  const Effort::Surcharge onMachineIntegers(*effort_, 1);
  const WholeJob& job = grid_->jobs[piece.job];
  Prices::Purchase purchase = prices_->cheapest(from, piece.work, job.weight, *effort_);
  purchase.cost -= job.weight * job.release;
  return purchase;
}

// The earlier piece could have bought the time just gone and then done as this one does. So its bound, less
// the price of that time, holds here too. That spares pricing a long job at every release.
bool PiecePricing::inheritBound(PricedPiece& piece, const PricedPiece& earlier) const {
  const std::int64_t now = prices_->startOf(cell_);
  const std::int64_t from = now - (earlier.work - piece.work);
  const bool isUnchanged = from == now && earlier.firstBought >= cell_;
  const bool isRecent = (now - earlier.pricedAt) * kPricingsPerPiece < piece.work;
  if (!isUnchanged && (!isRecent || from < prices_->startOf(cellBefore_))) return false;
  piece.bound = earlier.bound - prices_->totalFrom(from, prices_->cellAt(from, cellBefore_)) + totalFrom(now);
  piece.pricedAt = earlier.pricedAt;
  piece.firstBought = isUnchanged ? earlier.firstBought : 0;
  return true;
}

PricedPiece PiecePricing::price(std::uint32_t job, std::int64_t work, const PricedPiece* earlier) {
  // A piece may be too long to have waited until now. No state then holds it, and any bound will do.
  PricedPiece piece = {job, std::min(work, prices_->timeFrom(cell_))};
  if (earlier != nullptr && inheritBound(piece, *earlier)) return piece;
  const Prices::Purchase purchase = cheapest(piece, cell_);
  piece.bound = purchase.cost;
  piece.pricedAt = prices_->startOf(cell_);
  prices_->eachPart(purchase, cell_, piece.work,
                    [&](std::uint32_t cell, std::int64_t) { piece.firstBought = cell; });
  return piece;
}

std::int64_t PiecePricing::delayCost(PricedPiece& piece, std::int64_t wait) {
  const std::uint32_t cell = prices_->cellAt(prices_->startOf(cell_) + wait, cell_);
  if (cell <= piece.firstBought) return 0;
  if (cell != piece.delayedTo) piece.lastDelayCost = cheapest(piece, cell).cost - piece.bound;
  piece.delayedTo = cell;
  return piece.lastDelayCost;
}

}  // namespace flowtime::optimum
