// Which schedules need to be tried:
// - In every optimal schedule the living job that will finish first is the one that runs. So a job runs
//   until it ends or a job is released, and a job that waited while it ran cannot overtake it.
// - In every optimal schedule, jobs that finish in a row, with no release between, go by w/remaining.
// - In some optimal schedule no job runs while another is at least as heavy and has no more left.
// The first two hold whichever of two equally cheap pasts is kept, and the third speaks only of the future.
#include "optimum/beam.hpp"

#include <algorithm>
#include <utility>

#include "optimum/trails.hpp"

namespace flowtime::optimum {
namespace {

template <class AnyJob>
class Beam {
 public:
  Beam(std::span<const AnyJob> jobs, const Grid& grid, Prices& prices, const BeamLimits& limits,
       Effort& effort)
      : jobs_(jobs),
        grid_(grid),
        prices_(prices),
        limits_(limits),
        effort_(effort),
        pieces_(jobs, {grid, prices, effort}),
        nextPieces_(jobs, {grid, prices, effort}),
        current_(limits.width, limits.goal),
        afterCompletion_(limits.width, limits.goal),
        atRelease_(limits.width, limits.goal) {}

  BeamResult run() {
    priceTheFuture();
    aimAtNextRelease();
    reachRelease({}, {}, kNone, 0);
    while (true) {
      std::swap(current_, atRelease_);
      std::swap(pieces_, nextPieces_);
      released_ += static_cast<std::uint32_t>(arrivals_.size());
      current_.trim();
      if (released_ == jobs_.size() || current_.states().empty()) break;
      aimAtNextRelease();
      for (; !current_.states().empty(); current_.trim()) {
        afterCompletion_.clear();
        for (const State<Value>& state : current_.states()) {
          expand(state);
          // A vector that grows needs its old and its new room at once.
          if (bytes() > limits_.memoryBytes / 2) return {.ranOutOfMemory = true};
        }
        std::swap(current_, afterCompletion_);
      }
    }
    return {cheapestEnding(jobs_, current_, pieces_, trails_, effort_),
            std::min({limits_.goal, current_.leastDropped(), afterCompletion_.leastDropped(),
                      atRelease_.leastDropped()})};
  }

 private:
  using Value = ValueOf<AnyJob>;

  void priceTheFuture() {
    futureBound_.assign(jobs_.size() + 1, -grid_.releaseSlack);
    std::uint32_t cell = 0;
    for (std::size_t job = 0; job < jobs_.size(); ++job) {
      const auto [release, processing, weight] = grid_.jobs[job];
      cell = prices_.cellAt(release, cell);
      futureBound_[job] = prices_.cheapest(cell, processing, weight, effort_).cost - weight * release;
    }
    for (std::size_t job = jobs_.size(); job-- > 0;) futureBound_[job] += futureBound_[job + 1];
  }

  void aimAtNextRelease() {
    const std::int64_t release = grid_.jobs[released_].release;
    nextPieces_.startAt(release, pieces_);
    boundAtRelease_ = futureBound_[released_] - nextPieces_.pricing().totalFrom(release);
    arrivals_.clear();
    for (auto job = released_; job < jobs_.size() && jobs_[job].release == jobs_[released_].release; ++job) {
      arrivals_.push_back(nextPieces_.idOf(job, jobs_[job].processing));
    }
    sortPieces(arrivals_, effort_,
               [this](auto left, auto right) { return nextPieces_.isListedBefore(left, right); });
    atRelease_.clear();
  }

  void expand(const State<Value>& state) {
    const std::span<const Living> living = current_.livingOf(state);
    const std::uint32_t trail = trails_.extended(state.trail, state.justFinished);
    std::uint32_t barrier = 0;
    std::int64_t livingBound = 0;
    std::int64_t carriedBound = 0;
    for (const Living& job : living) {
      barrier = std::max(barrier, job.barrier);
      livingBound += pieces_[job.piece].bound;
      carriedBound += nextPieces_[nextPieces_.carry(pieces_[job.piece])].bound;
    }
    effort_.spend(4 + living.size() / 2);

    const Value* leastLeft = nullptr;
    for (std::uint32_t chosen = 0; chosen < living.size(); ++chosen) {
      const Piece<Value>& piece = pieces_[living[chosen].piece];
      if (leastLeft != nullptr && *leastLeft <= piece.remaining) continue;
      leastLeft = &piece.remaining;
      if (piece.job < barrier && living[chosen].barrier != barrier) continue;

      effort_.spend(2);
      State<Value> child = {
          .cost = state.cost, .time = state.time + piece.remaining, .bound = state.bound, .trail = trail};
      const auto toRelease = child.time <=> jobs_[released_].release;
      if (std::is_lteq(toRelease)) {
        if (state.lastPiece != kNone && pieces_.isMoreUrgent(living[chosen].piece, state.lastPiece)) continue;
        child.cost += jobs_[piece.job].weight * (child.time - jobs_[piece.job].release);
        child.justFinished = piece.job;
      }
      if (std::is_lt(toRelease)) {
        child.hash = state.hash - piece.hash;
        reachCompletion(std::move(child), living, chosen, livingBound - piece.bound);
      } else {
        reachRelease(std::move(child), living, chosen, carriedBound - nextPieces_[piece.carried].bound);
      }
    }
  }

  void reachCompletion(State<Value> child, std::span<const Living> living, std::uint32_t chosen,
                       std::int64_t othersBound) {
    const std::int64_t timeLeft = pieces_.pricing().totalFrom(roundedDown(child.time));
    child.bound =
        std::max(child.bound, roundedDown(child.cost) + othersBound + futureBound_[released_] - timeLeft);
    if (!afterCompletion_.admits(child.bound)) return;
    child.lastPiece = living[chosen].piece;
    for (std::uint32_t place = 0; place < living.size(); ++place) {
      if (place != chosen) afterCompletion_.addLiving(living[place]);
    }
    afterCompletion_.add(std::move(child));
    effort_.spend(6 + living.size() / 4);
  }

  /// The chosen job runs up to the release. `child.time` is when it would end.
  void reachRelease(State<Value> child, std::span<const Living> living, std::uint32_t chosen,
                    std::int64_t othersBound) {
    const Value& release = jobs_[released_].release;
    child.bound = roundedDown(child.cost) + othersBound + boundAtRelease_;
    std::uint32_t rest = kNone;
    if (child.time > release) {
      const Piece<Value>& piece = pieces_[living[chosen].piece];
      rest = nextPieces_.idOf(piece.job, child.time - release, &piece);
      child.bound += nextPieces_[rest].bound;
    }
    if (!atRelease_.admits(child.bound)) return;

    waiting_.clear();
    for (std::uint32_t place = 0; place < living.size(); ++place) {
      if (place != chosen) waiting_.push_back({pieces_[living[place].piece].carried, living[place].barrier});
      if (place == chosen && rest != kNone) waiting_.push_back({rest, released_});
    }
    child.bound += nextPieces_.costOfBarriers(waiting_);
    effort_.spend(living.size() / 2);
    if (!atRelease_.admits(child.bound)) return;

    child.time = release;
    const auto list = [&](Living job) {
      child.hash += nextPieces_[job.piece].hash;
      atRelease_.addLiving(job);
    };
    auto arrival = arrivals_.begin();
    for (const Living job : waiting_) {
      while (arrival != arrivals_.end() && nextPieces_.isListedBefore(*arrival, job.piece)) {
        list({*arrival++, 0});
      }
      list(job);
    }
    while (arrival != arrivals_.end()) list({*arrival++, 0});
    atRelease_.add(std::move(child));
    effort_.spend(6 + (living.size() + arrivals_.size()) / 2);
  }

  [[nodiscard]] std::size_t bytes() const {
    return current_.bytes() + afterCompletion_.bytes() + atRelease_.bytes() + pieces_.bytes() +
           nextPieces_.bytes() + trails_.bytes();
  }

  std::span<const AnyJob> jobs_;
  const Grid& grid_;
  Prices& prices_;
  const BeamLimits& limits_;
  Effort& effort_;
  /// What the jobs from each index on must pay.
  std::vector<std::int64_t> futureBound_;
  std::int64_t boundAtRelease_ = 0;
  std::uint32_t released_ = 0;
  std::vector<std::uint32_t> arrivals_;
  std::vector<Living> waiting_;
  PieceTable<AnyJob> pieces_;
  PieceTable<AnyJob> nextPieces_;
  StatePool<Value> current_;
  StatePool<Value> afterCompletion_;
  StatePool<Value> atRelease_;
  Trails trails_;
};

}  // namespace

BeamResult searchBeam(const Grid& grid, Prices& prices, const BeamLimits& limits, Effort& effort) {
  if (grid.isExact()) return Beam<WholeJob>(grid.jobs, grid, prices, limits, effort).run();
  const Effort::Surcharge surcharge(effort, grid.stepCost);
  return Beam<Job>(grid.unrounded, grid, prices, limits, effort).run();
}

}  // namespace flowtime::optimum
