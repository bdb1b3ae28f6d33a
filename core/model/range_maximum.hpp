#pragma once

#include <cstddef>
#include <vector>

namespace flowtime {

/// Answers questions about ranges of fixed values in logarithmic time, for a small part of their memory.
class RangeMaximum {
 public:
  RangeMaximum() = default;
  explicit RangeMaximum(std::vector<double> values);

  [[nodiscard]] std::size_t size() const { return levels_.front().size(); }
  [[nodiscard]] double operator[](std::size_t position) const { return levels_.front()[position]; }
  /// Over a range that is not empty. `end` is left out.
  [[nodiscard]] double maximum(std::size_t begin, std::size_t end) const;
  /// The first position from `begin` on whose value is at least `least`, or `size()`.
  [[nodiscard]] std::size_t firstAtLeast(std::size_t begin, double least) const;

 private:
  // The values, then the maxima of their blocks, and so on up to a single block.
  std::vector<std::vector<double>> levels_;
};

}  // namespace flowtime
