#include "lab/attack.hpp"

#include <algorithm>

#include "lab/shrink.hpp"
#include "model/errors.hpp"
#include "policies/registry.hpp"

namespace flowtime {
namespace {

constexpr std::int64_t kLargestValue = 1'000'000;
constexpr std::int64_t kMostTurnsPerStep = 20'000;

constexpr std::uint64_t kStepsPerRoundAndPair = 85;
constexpr int kPatienceInRounds = 3;
// A temperature is the part of (ratio − 1) that a step typically may lose. Greedy policies need a cold
// search and bin policies a hot one, so each reheating draws its own from between these two.
constexpr double kHottest = 0.1;
constexpr double kColdest = 0.002;
constexpr double kCoolingPerRound = 0.1;
// Keeps the search moving where the ratio is about 1, or below it.
constexpr double kLeastExcess = 0.05;

void checkRange(const char* name, std::int64_t value, std::int64_t most) {
  if (value >= 1 && value <= most) return;
  throw OptionError(std::string(name) + ": must be a whole number from 1 to " + std::to_string(most));
}

const AttackPlan& checked(const AttackPlan& plan) {
  checkRange("jobs", plan.jobCount, SmallOptimum::kMostJobs);
  checkRange("max", plan.largest, kLargestValue);
  const Number turn = plan.options.quantum * plan.options.speed;
  const Number mostWork = plan.jobCount * plan.largest;
  if ((plan.policy == "rr" || plan.rival == "rr") && turn.sign() > 0 && mostWork > turn * kMostTurnsPerStep) {
    throw OptionError("round robin could take over " + std::to_string(kMostTurnsPerStep) +
                      " turns on each instance; lower max, or raise the quantum to " +
                      (mostWork / plan.options.speed / kMostTurnsPerStep).toString() + " or more");
  }
  return plan;
}

bool areSame(const WholeJob& left, const WholeJob& right) {
  return left.release == right.release && left.processing == right.processing && left.weight == right.weight;
}

}  // namespace

Attack::Attack(const AttackPlan& plan)
    : duel_(checked(plan).policy, plan.rival, plan.options),
      mutator_(Random(plan.seed), plan.largest),
      random_(plan.seed, 1),
      jobCount_(plan.jobCount),
      roundsWithoutGain_(kPatienceInRounds) {
  startRound();
}

void Attack::advance(std::uint64_t steps) {
  for (; steps > 0; --steps) {
    if (stepsLeftInRound_ == 0) startRound();
    step();
  }
}

void Attack::startRound() {
  stepsLeftInRound_ = kStepsPerRoundAndPair * jobCount_ * jobCount_;
  cooling_ = portableExp(portableLog(kCoolingPerRound) / static_cast<double>(stepsLeftInRound_));
  if (++roundsWithoutGain_ < kPatienceInRounds) {
    temperature_ = kColdest * portableExp(random_.unit() * portableLog(kHottest / kColdest));
    current_ = peak_;
    return;
  }
  temperature_ = kHottest;
  peak_.ratio = 0;
  if (const auto find = duel_.play(mutator_.freshJobs(jobCount_))) moveTo(*find);
}

void Attack::step() {
  ++steps_;
  --stepsLeftInRound_;
  temperature_ *= cooling_;
  candidate_ = current_.jobs;
  mutator_.mutate(candidate_);
  if (std::equal(candidate_.begin(), candidate_.end(), current_.jobs.begin(), areSame)) return;
  const double excess = std::max(current_.ratio - 1, kLeastExcess * current_.ratio);
  const double acceptable = current_.ratio - excess * temperature_ * random_.exponential();
  if (const auto find = duel_.play(candidate_, acceptable)) moveTo(*find);
}

void Attack::moveTo(const Find& find) {
  current_.jobs = find.jobs;
  current_.ratio = find.roughRatio();
  if (current_.ratio <= peak_.ratio) return;
  peak_ = current_;
  roundsWithoutGain_ = 0;
  if (find.ratio() <= record_.ratio()) return;
  record_ = find;
  climb_.push_back({steps_, current_.ratio});
}

Find Attack::shrunkRecord(const Number& kept, const std::function<bool()>& shouldStop) {
  return shrink(duel_, record_, record_.ratio() * kept, shouldStop);
}

}  // namespace flowtime
