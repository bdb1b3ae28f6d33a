#pragma once

#include <vector>

#include "exercises/question.hpp"

namespace flowtime {

/// The cost of the recipe's policy over the optimum's, for a few jobs in small whole numbers.
Number ratioToOptimum(const std::vector<Job>& jobs, const QuestionRecipe& recipe);

struct PosedChallenge {
  std::vector<Job> start;
  Challenge terms;
};

/// Jobs to start from, and a target that has been reached from them. Variants share the target, and each
/// has its own fixed first job. The search is apart from the Lab's, which is free to improve.
PosedChallenge poseChallenge(const QuestionRecipe& recipe);

}  // namespace flowtime
