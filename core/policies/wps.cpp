#include "model/heap.hpp"
#include "policies/policy_info.hpp"

namespace flowtime {
namespace {

// A sum that keeps what rounding drops, so that a tiny job is not lost beside a clock that has run long.
struct FineSum {
  Number coarse;
  Number fine;

  [[nodiscard]] FineSum plus(const Number& amount) const {
    if (amount.isExact()) return {coarse + amount, fine};
    const double before = coarse.toDouble();
    const double sum = before + amount.toDouble();
    const double taken = sum - before;
    const double dropped = (before - (sum - taken)) + (amount.toDouble() - taken) + fine.toDouble();
    const double total = sum + dropped;
    return {Number::approximate(total), Number::approximate(dropped - (total - sum))};
  }
  [[nodiscard]] Number minus(const FineSum& other) const {
    return (coarse - other.coarse) + (fine - other.fine);
  }
};

// Every living job gets the same work per unit of weight, so one clock in those units serves them all,
// and a job completes when the clock has moved by its p/w. O(log n) per event.
class ProcessorSharing final : public Policy {
 public:
  explicit ProcessorSharing(Arithmetic arithmetic) : arithmetic_(arithmetic) {}

  void release(JobIndex index, const Job& job) override {
    if (living_.empty()) clock_ = {};
    living_.push({clock_.plus(inArithmetic(arithmetic_, job.processing / job.weight)), index, &job});
    totalWeight_ += job.weight;
  }

  Work decide(const Time& /*now*/, Allocation& allocation) override {
    allocation.crowdFrom = 0;
    allocation.crowdSize = living_.size();
    return living_.top().finish.minus(clock_) * inArithmetic(arithmetic_, totalWeight_);
  }

  void advance(const Work& work, std::vector<JobIndex>& completed) override {
    const Number step = work / inArithmetic(arithmetic_, totalWeight_);
    clock_ = clock_.plus(step);
    while (!living_.empty() && isUsedUp(living_.top().finish.minus(clock_), step, kWorkTolerance)) {
      completed.push_back(living_.top().index);
      totalWeight_ -= living_.top().given->weight;
      living_.pop();
    }
  }

  [[gnu::cold, nodiscard]] PolicyState state(std::size_t limit) const override {
    PolicyState state{PolicyState::Layout::shares, {"weight", "largest"}};
    const auto& sharers = living_;
    const auto isHeavier = [&](std::size_t left, std::size_t right) {
      const int order = compare(sharers[left].given->weight, sharers[right].given->weight);
      return order != 0 ? order > 0 : sharers[left].index < sharers[right].index;
    };
    for (const std::size_t position : firstInOrder(sharers.size(), limit, isHeavier)) {
      const Sharer& sharer = sharers[position];
      const Weight& weight = sharer.given->weight;
      state.queue.push_back(
          {sharer.index, sharer.finish.minus(clock_) * weight, weight, weight / totalWeight_});
    }
    return state;
  }

  [[gnu::cold, nodiscard]] Reason reason() const override {
    return {.ground = Ground::byWeight,
            .winner = {.job = living_.top().index,
                       .key = totalWeight_,
                       .groupSize = static_cast<JobIndex>(living_.size())}};
  }

 private:
  struct Sharer {
    FineSum finish;
    JobIndex index = 0;
    const Job* given = nullptr;

    // A key holds too few digits to settle a tie.
    [[nodiscard]] HeapKey heapKey() const { return {HeapKey::of(finish.coarse, index).bits, index, false}; }
    [[nodiscard]] bool goesBefore(const Sharer& other) const {
      int order = compare(finish.coarse, other.finish.coarse);
      if (order == 0) order = compare(finish.fine, other.finish.fine);
      return order != 0 ? order < 0 : index < other.index;
    }
  };

  Arithmetic arithmetic_;
  FineSum clock_;
  // Always exact: rounding would leave a heavy job's weight behind after it completes.
  Weight totalWeight_;
  Heap<Sharer> living_;
};

}  // namespace

PolicyInfo wpsPolicy() {
  return {
      .id = "wps",
      .label = "WPS",
      .name = "Weighted processor sharing",
      .family = family::kSharing,
      .rule = "Runs every living job at once, at a share proportional to its weight.",
      .guarantee = kNoGuarantee,
      .source = "Standard in queueing theory.",
      .exactUpTo = kExactCrowdsUpTo,
      .make = [](const Options& /*options*/, Arithmetic arithmetic) -> std::unique_ptr<Policy> {
        return std::make_unique<ProcessorSharing>(arithmetic);
      },
  };
}

}  // namespace flowtime
