#pragma once

#include <algorithm>
#include <compare>
#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "optimum/hash_index.hpp"
#include "optimum/piece_pricing.hpp"
#include "workloads/random.hpp"

namespace flowtime::optimum {

/// What is left of a job at a release time, exactly. Many states share a piece, so it is priced only once.
template <class Value>
struct Piece : PricedPiece {
  Value remaining;
  std::uint32_t hash;
  /// The same piece at the next release time, once some state has let it wait.
  std::uint32_t carried = kNone;
};

/// A living job within a state of the search.
struct Living {
  std::uint32_t piece;
  /// How many jobs had been released when it last ran; 0 if it has not. None of those may overtake it.
  std::uint32_t barrier;
};

/// One heap sort serves every use, which keeps the WebAssembly small.
inline void sortPieces(std::vector<std::uint32_t>& pieces, Effort& effort,
                       const std::function<bool(std::uint32_t, std::uint32_t)>& isBefore) {
  const auto counted = [&](std::uint32_t left, std::uint32_t right) {
    effort.spend(1);
    return isBefore(left, right);
  };
  std::make_heap(pieces.begin(), pieces.end(), counted);
  std::sort_heap(pieces.begin(), pieces.end(), counted);
}

/// The pieces of one release time.
template <class AnyJob>
class PieceTable {
 public:
  using Value = ValueOf<AnyJob>;

  PieceTable(std::span<const AnyJob> jobs, const PiecePricing& pricing) : jobs_(jobs), pricing_(pricing) {}

  void startAt(std::int64_t release, const PieceTable& before) {
    index_.clear(pieces_.size());
    pieces_.clear();
    pricing_.moveTo(release, before.pricing_);
  }

  /// `earlier` is the piece of the table before that this one comes from, by waiting or running.
  std::uint32_t idOf(std::uint32_t job, const Value& remaining, const Piece<Value>* earlier = nullptr) {
    const std::int64_t work = roundedDown(remaining);
    const auto hash =
        static_cast<std::uint32_t>(Random::mix((static_cast<std::uint64_t>(work) << 24) + job + 1));
    const auto fresh = static_cast<std::uint32_t>(pieces_.size());
    const std::uint32_t found = index_.findOrAdd(hash, fresh, [&](std::uint32_t other) {
      return pieces_[other].job == job && pieces_[other].remaining == remaining;
    });
    if (found == fresh) pieces_.push_back({pricing_.price(job, work, earlier), remaining, hash});
    return found;
  }

  /// The id here of a piece of the table before, which has waited since.
  std::uint32_t carry(Piece<Value>& earlier) {
    if (earlier.carried == kNone) earlier.carried = idOf(earlier.job, earlier.remaining, &earlier);
    return earlier.carried;
  }

  /// What these jobs pay on top of their bounds, because they must let started ones finish first.
  /// Only long waits are priced: they are the ones that matter, and their jobs are short and quick to price.
  std::int64_t costOfBarriers(std::span<const Living> living) {
    std::int64_t startedWork = 0;
    started_.clear();
    for (const Living job : living) {
      if (job.barrier == 0) continue;
      started_.push_back(job);
      startedWork += pieces_[job.piece].work;
    }
    std::int64_t total = 0;
    for (const Living job : living) {
      Piece<Value>& piece = pieces_[job.piece];
      if (startedWork <= kLongWait * piece.work) continue;
      std::int64_t wait = 0;
      for (const Living ahead : started_) {
        if (ahead.barrier > piece.job && ahead.piece != job.piece) wait += pieces_[ahead.piece].work;
      }
      if (wait > kLongWait * piece.work) total += pricing_.delayCost(piece, wait);
    }
    return total;
  }

  /// Heaviest first, then least left. Running the first job of its weight does not change this order.
  [[nodiscard]] bool isListedBefore(std::uint32_t left, std::uint32_t right) const {
    const auto byWeight = weightOf(left) <=> weightOf(right);
    if (byWeight != std::strong_ordering::equal) return std::is_gt(byWeight);
    const auto byRemaining = pieces_[left].remaining <=> pieces_[right].remaining;
    if (byRemaining != std::strong_ordering::equal) return std::is_lt(byRemaining);
    return pieces_[left].job < pieces_[right].job;
  }

  /// By weight over what is left.
  [[nodiscard]] bool isMoreUrgent(std::uint32_t left, std::uint32_t right) const {
    return weightOf(left) * pieces_[right].remaining > weightOf(right) * pieces_[left].remaining;
  }

  Piece<Value>& operator[](std::uint32_t piece) { return pieces_[piece]; }
  [[nodiscard]] const PiecePricing& pricing() const { return pricing_; }
  [[nodiscard]] std::size_t bytes() const {
    return pieces_.capacity() * sizeof(Piece<Value>) + index_.bytes();
  }

 private:
  /// In multiples of the waiting job's own work.
  static constexpr std::int64_t kLongWait = 4;

  [[nodiscard]] const Value& weightOf(std::uint32_t piece) const { return jobs_[pieces_[piece].job].weight; }

  std::span<const AnyJob> jobs_;
  PiecePricing pricing_;
  std::vector<Piece<Value>> pieces_;
  HashIndex index_;
  std::vector<Living> started_;
};

}  // namespace flowtime::optimum
