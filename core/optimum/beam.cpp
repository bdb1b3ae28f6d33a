// Which schedules need to be tried:
// - In every optimal schedule the living job that will finish first is the one that runs. So a job runs until
//   it ends or a job is released, and a job that waited while it ran cannot overtake it.
// - In every optimal schedule, jobs that finish in a row with no release between do so in order of
// w/remaining.
// - In some optimal schedule no job runs while another is at least as heavy and has no more left.
// The first two hold whichever of two equally cheap pasts is kept, and the third speaks only of the future.
#include "optimum/beam.hpp"

#include <algorithm>
#include <utility>

#include "optimum/pieces.hpp"
#include "optimum/state_pool.hpp"

namespace flowtime::optimum {
namespace {

/// One heap sort serves every use, which keeps the WebAssembly small.
void sortPieces(std::vector<std::uint32_t>& pieces, Effort& effort,
                const std::function<bool(std::uint32_t, std::uint32_t)>& isBefore) {
  const auto counted = [&](std::uint32_t left, std::uint32_t right) {
    effort.spend(1);
    return isBefore(left, right);
  };
  std::make_heap(pieces.begin(), pieces.end(), counted);
  std::sort_heap(pieces.begin(), pieces.end(), counted);
}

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
        pieces_(grid, prices, effort),
        nextPieces_(grid, prices, effort),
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
    return {cheapestEnding(), std::min({limits_.goal, current_.leastDropped(),
                                        afterCompletion_.leastDropped(), atRelease_.leastDropped()})};
  }

 private:
  using Value = ValueOf<AnyJob>;

  struct Completion {
    std::uint32_t job;
    std::uint32_t before;
  };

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

  /// Heaviest first, then least left. Running the first job of its weight does not change this order.
  [[nodiscard]] bool isListedBefore(const Piece<Value>& left, const Piece<Value>& right) const {
    const auto byWeight = jobs_[left.job].weight <=> jobs_[right.job].weight;
    if (byWeight != 0) return byWeight > 0;
    return left.remaining != right.remaining ? left.remaining < right.remaining : left.job < right.job;
  }

  [[nodiscard]] bool isMoreUrgent(const Piece<Value>& left, const Piece<Value>& right) const {
    return jobs_[left.job].weight * right.remaining > jobs_[right.job].weight * left.remaining;
  }

  void aimAtNextRelease() {
    const std::int64_t release = grid_.jobs[released_].release;
    nextPieces_.startAt(prices_.cellAt(release, pieces_.cell()));
    boundAtRelease_ = futureBound_[released_] - prices_.totalFrom(release, nextPieces_.cell());
    arrivals_.clear();
    for (auto job = released_; job < jobs_.size() && jobs_[job].release == jobs_[released_].release; ++job) {
      arrivals_.push_back(nextPieces_.idOf(job, jobs_[job].processing));
    }
    sortPieces(arrivals_, effort_, [this](auto left, auto right) {
      return isListedBefore(nextPieces_[left], nextPieces_[right]);
    });
    atRelease_.clear();
  }

  void expand(const State<Value>& state) {
    const std::span<const Living> living = current_.livingOf(state);
    std::uint32_t trail = state.trail;
    if (state.justFinished != kNone) {
      trail = static_cast<std::uint32_t>(completions_.size());
      completions_.push_back({state.justFinished, state.trail});
    }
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
      State<Value> child = {.cost = state.cost, .time = state.time + piece.remaining, .trail = trail};
      const auto toRelease = child.time <=> jobs_[released_].release;
      if (toRelease <= 0) {
        if (state.lastPiece != kNone && isMoreUrgent(piece, pieces_[state.lastPiece])) continue;
        child.cost += jobs_[piece.job].weight * (child.time - jobs_[piece.job].release);
        child.justFinished = piece.job;
      }
      if (toRelease < 0) {
        child.hash = state.hash - piece.hash;
        reachCompletion(std::move(child), living, chosen, livingBound - piece.bound);
      } else {
        reachRelease(std::move(child), living, chosen, carriedBound - nextPieces_[piece.carried].bound);
      }
    }
  }

  void reachCompletion(State<Value> child, std::span<const Living> living, std::uint32_t chosen,
                       std::int64_t othersBound) {
    const std::int64_t time = roundedDown(child.time);
    child.bound = roundedDown(child.cost) + othersBound + futureBound_[released_] -
                  prices_.totalFrom(time, prices_.cellAt(time, pieces_.cell()));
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
      rest = nextPieces_.idOf(pieces_[living[chosen].piece].job, child.time - release);
      child.bound += nextPieces_[rest].bound;
    }
    if (!atRelease_.admits(child.bound)) return;

    child.time = release;
    const auto list = [&](Living job) {
      child.hash += nextPieces_[job.piece].hash;
      atRelease_.addLiving(job);
    };
    auto arrival = arrivals_.begin();
    for (std::uint32_t place = 0; place < living.size(); ++place) {
      const Living job = place == chosen
                             ? Living{rest, released_}
                             : Living{pieces_[living[place].piece].carried, living[place].barrier};
      if (job.piece == kNone) continue;
      while (arrival != arrivals_.end() && isListedBefore(nextPieces_[*arrival], nextPieces_[job.piece])) {
        list({*arrival++, 0});
      }
      list(job);
    }
    while (arrival != arrivals_.end()) list({*arrival++, 0});
    atRelease_.add(std::move(child));
    effort_.spend(6 + (living.size() + arrivals_.size()) / 2);
  }

  /// With nothing more to be released, Smith's rule is optimal. Lists the state's jobs in that order.
  Value costOfEnding(const State<Value>& state, std::vector<std::uint32_t>& rest) {
    rest.clear();
    for (const Living& job : current_.livingOf(state)) rest.push_back(job.piece);
    sortPieces(rest, effort_, [this](auto left, auto right) {
      return left < right ? !isMoreUrgent(pieces_[right], pieces_[left])
                          : isMoreUrgent(pieces_[left], pieces_[right]);
    });
    Value cost = state.cost;
    Value time = state.time;
    for (std::uint32_t& item : rest) {
      time += pieces_[item].remaining;
      item = pieces_[item].job;
      cost += jobs_[item].weight * (time - jobs_[item].release);
    }
    return cost;
  }

  std::vector<std::uint32_t> cheapestEnding() {
    std::vector<std::uint32_t> order;
    const State<Value>* best = nullptr;
    Value leastCost = 0;
    for (const State<Value>& state : current_.states()) {
      Value cost = costOfEnding(state, order);
      if (best != nullptr && leastCost <= cost) continue;
      best = &state;
      leastCost = std::move(cost);
    }
    if (best == nullptr) return {};
    costOfEnding(*best, order);
    std::reverse(order.begin(), order.end());
    if (best->justFinished != kNone) order.push_back(best->justFinished);
    for (auto link = best->trail; link != kNone; link = completions_[link].before)
      order.push_back(completions_[link].job);
    std::reverse(order.begin(), order.end());
    return order;
  }

  [[nodiscard]] std::size_t bytes() const {
    return current_.bytes() + afterCompletion_.bytes() + atRelease_.bytes() + pieces_.bytes() +
           nextPieces_.bytes() + completions_.capacity() * sizeof(Completion);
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
  PieceTable<Value> pieces_;
  PieceTable<Value> nextPieces_;
  StatePool<Value> current_;
  StatePool<Value> afterCompletion_;
  StatePool<Value> atRelease_;
  std::vector<Completion> completions_;
};

}  // namespace

BeamResult searchBeam(const Grid& grid, Prices& prices, const BeamLimits& limits, Effort& effort) {
  if (grid.isExact()) return Beam<WholeJob>(grid.jobs, grid, prices, limits, effort).run();
  const Effort::Surcharge surcharge(effort, grid.stepCost);
  return Beam<Job>(grid.unrounded, grid, prices, limits, effort).run();
}

}  // namespace flowtime::optimum
