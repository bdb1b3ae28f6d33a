#include <algorithm>

#include "model/heap.hpp"
#include "support.hpp"

namespace flowtime::testing {
namespace {

struct Tiered {
  int tier = 0;
  Number value;
  JobIndex index = 0;

  [[nodiscard]] HeapKey heapKey() const { return HeapKey::of(value, index, tier); }
  [[nodiscard]] bool goesBefore(const Tiered& other) const {
    if (tier != other.tier) return tier < other.tier;
    return value != other.value ? value < other.value : index < other.index;
  }
};

TEST_CASE("a heap keeps the exact order of values that no double tells apart") {
  Dice dice(13);
  const Number nudges[] = {0, 0, exactly("1/1000003"), exactly("1e-13"), exactly("1e-40"), exactly("1e-400")};
  Heap<Tiered> heap;
  std::vector<Tiered> plain;
  for (JobIndex step = 0; step < 1500 || !plain.empty(); ++step) {
    if (step < 1500 && (plain.empty() || dice.between(0, 8) > 3)) {
      const Number value =
          Number(dice.between(-2, 2)) / dice.between(1, 3) + nudges[dice.between(0, 5)] * dice.between(-1, 1);
      plain.push_back({static_cast<int>(dice.between(-1, 0)), value, step * 7919 % 1500});
      heap.push(plain.back());
      continue;
    }
    const auto first =
        std::min_element(plain.begin(), plain.end(),
                         [](const Tiered& left, const Tiered& right) { return left.goesBefore(right); });
    REQUIRE(heap.top().index == first->index);
    if (dice.between(0, 3) == 0) {
      heap.top().value = first->value -= exactly("1/3");
    } else {
      heap.pop();
      plain.erase(first);
    }
  }
  CHECK(heap.empty());
}

}  // namespace
}  // namespace flowtime::testing
