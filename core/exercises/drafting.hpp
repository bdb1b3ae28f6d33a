#pragma once

#include <vector>

#include "exercises/question.hpp"

// Choosing a question's jobs. Stored questions depend on every draw and every weight behind these two,
// and on nothing else that could be tuned: only on what the policies do and what the optimum costs.
namespace flowtime {

/// The recipe's jobs: generated, or a variant of the teacher's own. Not for `breakIt`.
std::vector<Job> draftJobs(const QuestionRecipe& recipe);

/// The instant that a `next` or `bins` question asks about; none when the run has no fit one.
std::optional<Instant> instantToAsk(const QuestionRecipe& recipe, const WorkedRun& run);

}  // namespace flowtime
