#include "optimum/proven_bound.hpp"

#include <algorithm>
#include <vector>

namespace flowtime {
namespace {

int countWeightClasses(const Instance& instance) {
  std::vector<int> classes;
  for (const Job& job : instance.jobs()) {
    const int weightClass = job.weight.lg();
    const auto place = std::lower_bound(classes.begin(), classes.end(), weightClass);
    if (place == classes.end() || *place != weightClass) classes.insert(place, weightClass);
  }
  return static_cast<int>(classes.size());
}

}  // namespace

ProvenBounds::ProvenBounds(const Instance& instance)
    : facts_(factsOf(instance)), weightClasses_(countWeightClasses(instance)) {}

std::optional<ProvenBound> ProvenBounds::of(std::string_view policy, const Number& speed) const {
  if (speed < 1) return std::nullopt;
  const int sizeBins = facts_.processingRatio.ceilLg() + 1;
  const int densityBins = facts_.densityRatio.ceilLg() + 1;
  const int weightBins = facts_.weightRatio.ceilLg() + 1;
  // The bin policies' theorems are about rounded weights, and rounding costs a factor 2.
  if (policy == "log-p") return ProvenBound{12 * sizeBins, "12(⌈log P⌉ + 1)"};
  if (policy == "log-d") return ProvenBound{40 * densityBins, "40(⌈log D⌉ + 1)"};
  if (policy == "log-w") return ProvenBound{2 * weightClasses_, "2 × the number of weight classes"};
  if (policy == "log-min") {
    return ProvenBound{120 * std::min({sizeBins, densityBins, weightBins}), "120(⌈log min(P, D, W)⌉ + 1)"};
  }
  if ((policy == "hdf" || policy == "wsetf") && speed > 1) {
    return ProvenBound{1 + 1 / (speed - 1), "1 + 1/ε at speed 1 + ε"};
  }
  if ((policy == "srpt" || policy == "wsrpt") && facts_.weightRatio == 1) {
    return ProvenBound{1, "optimal when all weights are equal"};
  }
  return std::nullopt;
}

}  // namespace flowtime
