#pragma once

#include <cstdint>
#include <functional>
#include <optional>

#include "model/heap.hpp"
#include "simulation/policy.hpp"

namespace flowtime {

struct LivingJob {
  JobIndex index = 0;
  const Job* given = nullptr;
  Work remaining;
};

enum class Preemption : std::uint8_t { allowed, never };

/// How Explain shows a key, which is often the negative or the inverse of what people compare.
struct ShownKey {
  KeyName name{};
  /// Null to show the key itself.
  Number (*value)(const LivingJob&) = nullptr;
};

/// Runs the job with the smallest key, and on a tie the smaller index. O(log n) per event.
class RankedPolicy final : public Policy {
 public:
  /// A key may fall as its job runs, but not rise, or the order could change between events.
  using Key = std::function<Number(const LivingJob&)>;

  RankedPolicy(Preemption preemption, Key key, ShownKey shown = {})
      : preemption_(preemption), key_(std::move(key)), shown_(shown) {}

  void release(JobIndex index, const Job& job) override;
  Work decide(const Time& now, Allocation& allocation) override;
  void advance(const Work& work, std::vector<JobIndex>& completed) override;
  [[nodiscard]] PolicyState state(std::size_t limit) const override;
  [[nodiscard]] Reason reason() const override;

 private:
  struct Entry {
    Number key;
    LivingJob job;

    [[nodiscard]] HeapKey heapKey() const { return HeapKey::of(key, job.index); }
    [[nodiscard]] bool goesBefore(const Entry& other) const {
      const int order = compare(key, other.key);
      return order != 0 ? order < 0 : job.index < other.job.index;
    }
  };

  [[nodiscard]] QueuedJob show(const Entry& entry) const;

  Preemption preemption_;
  Key key_;
  ShownKey shown_;
  std::optional<Entry> running_;
  Heap<Entry> waiting_;
};

}  // namespace flowtime
