#pragma once

#include <string_view>
#include <vector>

#include "exercises/question.hpp"

namespace flowtime {

struct MistakenCost {
  std::string_view mistake;
  Number cost;
};

/// What each of the usual mistakes makes of these completion times. None equals the question's cost.
std::vector<MistakenCost> mistakenCosts(const Question& question, const std::vector<Time>& completions);

}  // namespace flowtime
