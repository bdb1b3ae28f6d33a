#pragma once

#include <cstddef>
#include <span>
#include <utility>
#include <vector>

namespace flowtime {

/// A binary heap ordered by `Item::goesBefore`. Unlike std::priority_queue, it lets the caller change
/// the top in any way that keeps it first, which is what running a job does.
template <class Item>
class Heap {
 public:
  [[nodiscard]] bool empty() const { return items_.empty(); }
  [[nodiscard]] std::size_t size() const { return items_.size(); }
  [[nodiscard]] Item& top() { return items_.front(); }
  [[nodiscard]] const Item& top() const { return items_.front(); }
  /// The item that would be on top after a pop, or null.
  [[nodiscard]] const Item* second() const {
    if (items_.size() < 2) return nullptr;
    return &items_[items_.size() > 2 && items_[2].goesBefore(items_[1]) ? 2 : 1];
  }
  /// In no useful order.
  [[nodiscard]] std::span<const Item> items() const { return items_; }

  void push(Item item) {
    items_.emplace_back();
    rise(items_.size() - 1, std::move(item));
  }

  void pop() {
    Item last = std::move(items_.back());
    items_.pop_back();
    if (items_.empty()) return;
    // The last item belongs near the bottom, so the hole goes all the way down first.
    std::size_t hole = 0;
    for (std::size_t child = 1; child < items_.size(); child = 2 * hole + 1) {
      if (child + 1 < items_.size()) child += items_[child + 1].goesBefore(items_[child]) ? 1 : 0;
      items_[hole] = std::move(items_[child]);
      hole = child;
    }
    rise(hole, std::move(last));
  }

 private:
  void rise(std::size_t hole, Item item) {
    for (; hole > 0 && item.goesBefore(items_[(hole - 1) / 2]); hole = (hole - 1) / 2) {
      items_[hole] = std::move(items_[(hole - 1) / 2]);
    }
    items_[hole] = std::move(item);
  }

  std::vector<Item> items_;
};

}  // namespace flowtime
