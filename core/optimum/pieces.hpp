#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "optimum/hash_index.hpp"
#include "optimum/prices.hpp"
#include "workloads/random.hpp"

namespace flowtime::optimum {

/// What is left of a job at a release time. Many states share a piece, so it is priced only once.
template <class Value>
struct Piece {
  Value remaining;
  /// The least it can pay from now on, for its flow and its time.
  std::int64_t bound;
  std::uint32_t job;
  std::uint32_t hash;
  /// The first cell that its cheapest purchase uses. Until then the bound stays as it is.
  std::uint32_t firstBought;
  /// The same piece at the next release time, once some state has let it wait.
  std::uint32_t carried = kNone;
};

/// The pieces of one release time.
template <class Value>
class PieceTable {
 public:
  PieceTable(const Grid& grid, Prices& prices, Effort& effort)
      : grid_(&grid), prices_(&prices), effort_(&effort) {}

  void startAt(std::uint32_t cell) {
    index_.clear(pieces_.size());
    pieces_.clear();
    cell_ = cell;
  }

  std::uint32_t idOf(std::uint32_t job, const Value& remaining, const Piece<Value>* earlier = nullptr) {
    // A piece may be too long to wait until now. No state then holds it, and any bound will do.
    const std::int64_t work = std::min(roundedDown(remaining), prices_->timeFrom(cell_));
    const auto hash =
        static_cast<std::uint32_t>(Random::mix((static_cast<std::uint64_t>(work) << 24) + job + 1));
    const auto fresh = static_cast<std::uint32_t>(pieces_.size());
    const std::uint32_t found = index_.findOrAdd(hash, fresh, [&](std::uint32_t other) {
      return pieces_[other].job == job && pieces_[other].remaining == remaining;
    });
    if (found != fresh) return found;
    if (earlier != nullptr && earlier->firstBought >= cell_) {
      pieces_.push_back({remaining, earlier->bound, job, hash, earlier->firstBought});
      return fresh;
    }
    const Effort::Surcharge onMachineIntegers(*effort_, 1);
    const WholeJob& whole = grid_->jobs[job];
    const Prices::Purchase purchase = prices_->cheapest(cell_, work, whole.weight, *effort_);
    std::uint32_t firstBought = cell_;
    prices_->eachPart(purchase, cell_, work, [&](std::uint32_t cell, std::int64_t) { firstBought = cell; });
    pieces_.push_back({remaining, purchase.cost - whole.weight * whole.release, job, hash, firstBought});
    return fresh;
  }

  /// The id here of a piece of the table before, which has waited since.
  std::uint32_t carry(Piece<Value>& earlier) {
    if (earlier.carried == kNone) earlier.carried = idOf(earlier.job, earlier.remaining, &earlier);
    return earlier.carried;
  }

  Piece<Value>& operator[](std::uint32_t piece) { return pieces_[piece]; }
  [[nodiscard]] std::uint32_t cell() const { return cell_; }
  [[nodiscard]] std::size_t bytes() const {
    return pieces_.capacity() * sizeof(Piece<Value>) + index_.bytes();
  }

 private:
  const Grid* grid_;
  Prices* prices_;
  Effort* effort_;
  std::uint32_t cell_ = 0;
  std::vector<Piece<Value>> pieces_;
  HashIndex index_;
};

}  // namespace flowtime::optimum
