#pragma once

#include <optional>
#include <string_view>

#include "model/instance.hpp"

namespace flowtime {

struct ProvenBound {
  /// The policy costs at most this many times the optimum, with the weights as given.
  Number ratio;
  /// Where the ratio comes from, such as `12(⌈log P⌉ + 1)`.
  const char* formula;
};

/// The guarantees that theory gives for one instance.
class ProvenBounds {
 public:
  explicit ProvenBounds(const Instance& instance);

  /// None for a policy that has no guarantee here, or none at that speed.
  [[nodiscard]] std::optional<ProvenBound> of(std::string_view policy, const Number& speed = 1) const;

 private:
  InstanceFacts facts_;
  int weightClasses_;
};

}  // namespace flowtime
