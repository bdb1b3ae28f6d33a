#include "model/range_maximum.hpp"

#include <algorithm>
#include <limits>

namespace flowtime {
namespace {

constexpr std::size_t kBlock = 16;
constexpr double kLowest = std::numeric_limits<double>::lowest();

}  // namespace

RangeMaximum::RangeMaximum(std::vector<double> values) {
  levels_.push_back(std::move(values));
  while (levels_.back().size() > kBlock) {
    const std::vector<double>& below = levels_.back();
    std::vector<double> maxima((below.size() + kBlock - 1) / kBlock, kLowest);
    for (std::size_t position = 0; position < below.size(); ++position) {
      maxima[position / kBlock] = std::max(maxima[position / kBlock], below[position]);
    }
    levels_.push_back(std::move(maxima));
  }
}

double RangeMaximum::maximum(std::size_t begin, std::size_t end) const {
  double greatest = kLowest;
  for (const std::vector<double>& level : levels_) {
    const bool isTop = &level == &levels_.back();
    while (begin < end && (isTop || begin % kBlock != 0)) greatest = std::max(greatest, level[begin++]);
    while (begin < end && end % kBlock != 0) greatest = std::max(greatest, level[--end]);
    begin /= kBlock;
    end /= kBlock;
  }
  return greatest;
}

std::size_t RangeMaximum::firstAtLeast(std::size_t begin, double least) const {
  std::size_t depth = 0;
  std::size_t position = begin;
  while (position < levels_[depth].size()) {
    if (levels_[depth][position] >= least) {
      if (depth == 0) return position;
      --depth;
      position *= kBlock;
    } else if (++position % kBlock == 0 && depth + 1 < levels_.size()) {
      ++depth;
      position /= kBlock;
    }
  }
  return size();
}

}  // namespace flowtime
