#include "optimum/prices.hpp"

#include <algorithm>
#include <utility>

namespace flowtime::optimum {

Prices::Prices(std::vector<std::int64_t> edges)
    : edges_(std::move(edges)),
      prices_(edges_.size()),
      totalFrom_(edges_.size()),
      nextCorner_(edges_.size()),
      queue_(edges_.size()) {}

void Prices::set(std::span<const float> prices) {
  const std::uint32_t end = cellCount();
  nextCorner_[end] = end;
  for (std::uint32_t cell = end; cell-- > 0;) {
    const auto price = prices_[cell] = static_cast<std::int64_t>(prices[cell]);
    totalFrom_[cell] = totalFrom_[cell + 1] + price * lengthOf(cell);
    std::uint32_t corner = cell + 1;
    while (corner != end) {
      const std::uint32_t beyond = nextCorner_[corner];
      if ((prices_[corner] - price) * (edges_[beyond] - edges_[cell]) <
          (prices_[beyond] - price) * (edges_[corner] - edges_[cell])) {
        break;
      }
      corner = beyond;
    }
    nextCorner_[cell] = corner;
  }
}

std::uint32_t Prices::cellAt(std::int64_t time, std::uint32_t earliest) const {
  std::uint32_t reach = 1;
  for (; earliest + reach < cellCount() && edges_[earliest + reach] <= time; reach *= 2) earliest += reach;
  while ((reach /= 2) > 0) {
    if (earliest + reach < cellCount() && edges_[earliest + reach] <= time) earliest += reach;
  }
  return earliest;
}

Prices::Purchase Prices::cheapest(std::uint32_t firstCell, std::int64_t work, std::int64_t weight,
                                  Effort& effort) {
  if (work == 0) return {weight * edges_[firstCell], edges_[firstCell], 0, firstCell};
  Holdings held(queue_, heap_);
  std::int64_t paid = 0;
  std::uint32_t cell = firstCell;
  std::int64_t taken = work;
  for (; taken > lengthOf(cell); taken -= lengthOf(cell++)) {
    held.add({prices_[cell], lengthOf(cell)});
    paid += prices_[cell] * lengthOf(cell);
  }
  paid += prices_[cell] * taken;
  const auto purchaseNow = [&]() -> Purchase {
    return {weight * (edges_[cell] + taken) + paid, edges_[cell] + taken,
            std::max(held.dearestPrice(), prices_[cell]), cell};
  };
  Purchase best = purchaseNow();

  const auto appeal = [&](std::uint32_t later) { return work * prices_[later] + weight * edges_[later]; };
  const std::uint32_t end = cellCount();
  std::uint32_t mostAppealing = cell;
  while (true) {
    // Finishing later, the job swaps its dearest time for this cell's.
    const std::int64_t price = prices_[cell];
    while (taken < lengthOf(cell) && held.dearestPrice() > price) {
      const std::int64_t saving = held.dearestPrice() - price;
      const std::int64_t swapped = held.sellDearest(lengthOf(cell) - taken);
      paid -= saving * swapped;
      taken += swapped;
      if (weight * (edges_[cell] + taken) + paid < best.cost) best = purchaseNow();
    }
    if (taken > 0) held.add({price, taken});
    taken = 0;
    if (++cell == end) break;

    // It can gain no more than by swapping all its work at the best later price.
    if (mostAppealing < cell) {
      mostAppealing = cell;
      while (mostAppealing != end && appeal(nextCorner_[mostAppealing]) <= appeal(mostAppealing)) {
        mostAppealing = nextCorner_[mostAppealing];
      }
    }
    if (paid - work * held.dearestPrice() + appeal(mostAppealing) >= best.cost) break;
  }
  effort.spend(2 + cell - firstCell);
  return best;
}

}  // namespace flowtime::optimum
