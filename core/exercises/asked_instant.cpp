#include "exercises/drafting.hpp"
#include "exercises/drawn_schedule.hpp"
#include "exercises/syllabus.hpp"

namespace flowtime {
namespace {

// Whether there is a choice at this instant, with one reason for it. A job that goes on because it has
// started is worth asking about only if it would otherwise lose.
bool isDecision(const WorkedRun& run, const Instant& instant, const Syllabus& syllabus) {
  const Row row = runningAt(run.slices, instant.time).front();
  if ((syllabus.preempts && syllabus.policy != "rr") || !run.runsInto(row, instant.time)) return true;
  for (Row other = 0; other < run.jobs.size(); ++other) {
    const bool isShorter = syllabus.policy == "sjf" && run.jobs[other].processing < run.jobs[row].processing;
    const bool isHeavier = syllabus.policy == "priority-np" && run.jobs[other].weight > run.jobs[row].weight;
    if (run.isAlive(other, instant.time) && (isShorter || isHeavier)) return true;
  }
  return false;
}

}  // namespace

std::optional<Instant> instantToAsk(const QuestionRecipe& recipe, const WorkedRun& run) {
  std::optional<Instant> chosen;
  int highest = 0;
  for (Instant& instant : instantsOf(run.instance, recipe.policy, recipe.options)) {
    if (recipe.kind == QuestionKind::bins) {
      if (instant.time == run.instance.jobs().back().release) return std::move(instant);
    } else if (instant.livingCount > 1 && isDecision(run, instant, syllabusOf(recipe.policy))) {
      // The latest of the most crowded. For two seeds in three, rather one at which the machine is free.
      const int interest = 2 * static_cast<int>(instant.livingCount) +
                           (instant.reason.ground == Ground::uninterrupted && recipe.seed % 3 != 0 ? -3 : 0);
      if (interest < highest) continue;
      highest = interest;
      chosen = std::move(instant);
    }
  }
  return chosen;
}

}  // namespace flowtime
