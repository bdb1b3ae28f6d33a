#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "model/number.hpp"

namespace flowtime::optimum {

/// Time bought at one price.
struct Lot {
  std::int64_t price;
  std::int64_t amount;

  bool operator<(const Lot& other) const { return price < other.price; }
};

/// The time that a job has bought, dearest first. Prices mostly fall with time, so most lots belong near
/// the back of a sorted queue. The few that would have to pass many others go to a heap.
class Holdings {
 public:
  /// Borrows its room. `queue` needs a place for each lot that will be added.
  Holdings(std::vector<Lot>& queue, std::vector<Lot>& heap)
      : front_(queue.data()), back_(front_), heap_(heap) {
    heap_.clear();
  }

  [[nodiscard]] std::int64_t dearestPrice() const {
    return std::max(front_ == back_ ? 0 : front_->price, heapPrice_);
  }

  FLOWTIME_INLINE void add(Lot lot) {
    if (back_ - front_ > kMostPassed && back_[-kMostPassed] < lot) {
      heapPrice_ = pushed(heap_, lot);
      return;
    }
    Lot* place = back_++;
    for (; place != front_ && place[-1] < lot; --place) *place = place[-1];
    *place = lot;
  }

  /// Gives up at most `most` of the dearest lot, whose price must be above 0. Returns how much that was.
  FLOWTIME_INLINE std::int64_t sellDearest(std::int64_t most) {
    const bool isInHeap = heapPrice_ == dearestPrice();
    Lot& lot = isInHeap ? heap_.front() : *front_;
    const std::int64_t sold = std::min(lot.amount, most);
    lot.amount -= sold;
    if (lot.amount > 0) return sold;
    if (isInHeap) {
      heapPrice_ = popped(heap_);
    } else {
      ++front_;
    }
    return sold;
  }

 private:
  static constexpr int kMostPassed = 16;

  // Both return the dearest price in the heap afterwards.
  static std::int64_t pushed(std::vector<Lot>& heap, Lot lot) {
    heap.push_back(lot);
    std::push_heap(heap.begin(), heap.end());
    return heap.front().price;
  }
  static std::int64_t popped(std::vector<Lot>& heap) {
    std::pop_heap(heap.begin(), heap.end());
    heap.pop_back();
    return heap.empty() ? 0 : heap.front().price;
  }

  Lot* front_;
  Lot* back_;
  std::vector<Lot>& heap_;
  std::int64_t heapPrice_ = 0;
};

}  // namespace flowtime::optimum
