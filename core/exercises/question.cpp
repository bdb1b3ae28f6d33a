#include "exercises/question.hpp"

#include <algorithm>

#include "exercises/challenge.hpp"
#include "exercises/drafting.hpp"
#include "exercises/syllabus.hpp"
#include "model/errors.hpp"
#include "optimum/optimum.hpp"
#include "policies/registry.hpp"

namespace flowtime {
namespace {

constexpr std::size_t kMostOwnJobs = 12;
constexpr int kMostColumns = 80;
// The grid runs past the last completion, so that its width gives nothing away.
constexpr int kSpareColumns = 2;

void checkRecipe(const QuestionRecipe& recipe) {
  findPolicy(recipe.policy);
  if (recipe.level < 1 || recipe.level > 3) throw OptionError("level: must be 1, 2 or 3");
  if (recipe.options.speed != 1) throw OptionError("questions are posed at speed 1");
  if (recipe.kind == QuestionKind::bins && !syllabusOf(recipe.policy).hasBins) {
    throw OptionError("only log-p, log-d, log-w and log-min have bins");
  }
  const Time& quantum = recipe.options.quantum;
  const bool isGenerated = recipe.ownJobs.empty() || recipe.kind == QuestionKind::breakIt;
  if (recipe.policy == "rr" && isGenerated &&
      (quantum.sign() <= 0 || quantum > 4 || !(quantum * 2).toInteger())) {
    throw OptionError("quantum: these questions take a multiple of 1/2, up to 4");
  }
  if (recipe.ownJobs.size() > kMostOwnJobs) throw InputError("a question takes at most 12 jobs");
}

Number commonMeasure(Number first, Number second) {
  while (second.sign() > 0) first = std::exchange(second, first - (first / second).floor() * second);
  return first;
}

Grid gridFor(const Question& question) {
  const WorkedRun& run = question.run;
  const Time& origin = run.slices.front().start;
  Time step = 0;
  for (const Job& job : run.jobs)
    step = commonMeasure(commonMeasure(step, job.processing), job.release - origin);
  Time length = 0;
  for (const Slice& slice : run.slices) {
    if (question.recipe.kind == QuestionKind::draw) step = commonMeasure(step, slice.end - origin);
    length = std::max(length, slice.end - origin);
  }
  // Columns of 1 where they fit, because wider ones would hint at the answer.
  if (step.toInteger() && length <= kMostColumns) step = 1;
  if (length / step > kMostColumns) {
    throw InputError(
        "this schedule needs more than 80 columns to draw; use rounder numbers, or ask for the completion "
        "times");
  }
  return {origin, step, static_cast<int>((length / step).toInteger().value()) + kSpareColumns};
}

void setTolerances(Question& question) {
  const WorkedRun& run = question.run;
  question.tolerance = Number(1) / 100;
  Weight total;
  bool isRounded = false;
  for (const Job& job : run.jobs) {
    while (question.tolerance * 10 > std::min(job.processing, job.weight)) question.tolerance /= 10;
    total += job.weight;
  }
  for (const Time& completion : run.completions) {
    isRounded = isRounded || !(completion / question.tolerance).toInteger();
  }
  question.costTolerance = isRounded ? question.tolerance * total.ceil() : question.tolerance;
}

void setReasons(Question& question) {
  const QuestionRecipe& recipe = question.recipe;
  const Syllabus syllabus = syllabusOf(recipe.policy);
  const Reason& reason = question.instant.reason;
  question.reason = reason.ground == Ground::uninterrupted ? kReasonStarted : syllabus.reason;
  Random random(recipe.seed, recipe.variant);
  question.reasons = reasonChoices(syllabus, question.reason, random);
  if (question.reason != kReasonStarted && question.reason != "queue" && question.reason != "rule") {
    question.decidingValue = reason.winner.key;
  }
}

}  // namespace

Question poseQuestion(const QuestionRecipe& recipe) {
  checkRecipe(recipe);
  const QuestionKind kind = recipe.kind;
  PosedChallenge posed =
      kind == QuestionKind::breakIt ? poseChallenge(recipe) : PosedChallenge{draftJobs(recipe), {}};
  Question question{recipe, WorkedRun(std::move(posed.start), recipe.policy, recipe.options)};
  question.challenge = std::move(posed.terms);
  setTolerances(question);
  if (kind == QuestionKind::draw || kind == QuestionKind::beat) question.grid = gridFor(question);
  if (kind == QuestionKind::next || kind == QuestionKind::bins) {
    std::optional<Instant> instant = instantToAsk(recipe, question.run);
    if (!instant) throw InputError("the policy never has to choose between two of these jobs");
    question.instant = std::move(*instant);
  }
  if (kind == QuestionKind::next) setReasons(question);
  if (kind == QuestionKind::beat) {
    question.optimum = findOptimum(question.run.instance).upper;
    if (question.optimum == question.run.cost) {
      throw InputError("the policy is optimal on these jobs, so it cannot be beaten");
    }
  }
  return question;
}

std::string fieldOf(std::string_view name, Row row) { return std::string(name) + "-" + std::to_string(row); }

std::string binName(BinId bin) { return "pdw"[static_cast<int>(bin.kind)] + std::to_string(bin.exponent); }

}  // namespace flowtime
