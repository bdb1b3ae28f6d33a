#include <optional>
#include <utility>

#include "lab/formula.hpp"
#include "lab/tournament.hpp"
#include "policies/policy_info.hpp"

namespace flowtime {
namespace {

// In operations on small numbers: a few seconds' worth, and enough per job for any sensible formula.
constexpr std::uint64_t kEffortAllowed = 150'000'000;
constexpr std::uint64_t kEffortAllowedPerJob = 500;

/// Runs the job with the highest priority, as of the last release or completion.
///
/// Priorities that stand still or move in a straight line while their jobs wait are kept in a tournament,
/// at O(log n) per event and per overtaking. Any other formula is evaluated for every living job.
class FormulaPolicy final : public Policy {
 public:
  explicit FormulaPolicy(std::string_view text) : formula_(parseFormula(text)) {}

  void release(JobIndex index, const Job& job) override {
    allowedEffort_ += kEffortAllowedPerJob;
    LivingJob living{index, &job, job.processing};
    if (formula_.drift == Drift::other) {
      unsorted_.push_back(std::move(living));
    } else {
      waiting_.add(entrantOf(std::move(living), job.release));
    }
  }

  Work decide(const Time& now, Allocation& allocation) override {
    running_ = formula_.drift == Drift::other ? takeBestOfAll(now) : takeBestOfTournament(now);
    allocation.runAlone(running_->index);
    return running_->remaining;
  }

  void advance(const Work& work, std::vector<JobIndex>& completed) override {
    running_->remaining -= work;
    if (running_->remaining.sign() > 0) return;
    completed.push_back(running_->index);
    running_.reset();
  }

 private:
  Number priorityOf(const LivingJob& job, const Time& now) {
    if (effort_ > allowedEffort_) failByEffort(now);
    return evaluate(formula_, {*job.given, job.remaining, now}, effort_);
  }

  Entrant entrantOf(LivingJob job, const Time& now) {
    Number priority = priorityOf(job, now);
    if (formula_.drift == Drift::none) return {std::move(job), std::move(priority), 0};
    const Number slope = priorityOf(job, now + 1) - priority;
    return {std::move(job), priority - slope * now, slope};
  }

  LivingJob takeBestOfTournament(const Time& now) {
    if (running_) {
      Entrant incumbent = entrantOf(std::move(*running_), now);
      if (waiting_.empty() || incumbent.beats(waiting_.bestAt(now), now)) return std::move(incumbent.job);
      LivingJob challenger = waiting_.takeBest().job;
      waiting_.add(std::move(incumbent));
      return challenger;
    }
    waiting_.bestAt(now);
    return waiting_.takeBest().job;
  }

  LivingJob takeBestOfAll(const Time& now) {
    if (running_) unsorted_.push_back(std::move(*running_));
    LivingJob* best = nullptr;
    Number highest;
    for (LivingJob& job : unsorted_) {
      Number priority = priorityOf(job, now);
      const int order = best == nullptr ? 1 : compare(priority, highest);
      if (order < 0 || (order == 0 && job.index > best->index)) continue;
      best = &job;
      highest = std::move(priority);
    }
    std::swap(*best, unsorted_.back());
    LivingJob taken = std::move(unsorted_.back());
    unsorted_.pop_back();
    return taken;
  }

  [[noreturn]] void failByEffort(const Time& now) const {
    std::string message = "formula: too slow for these jobs, and stopped at time " + now.toString();
    if (formula_.drift == Drift::other) {
      message += ", where it had to be evaluated for " + std::to_string(unsorted_.size()) +
                 " living jobs at every event. A formula that is linear in t and age, or has neither, needs "
                 "no such scan";
    }
    throw LimitError(message + "; try fewer jobs or smaller powers");
  }

  Term formula_;
  std::optional<LivingJob> running_;
  Tournament waiting_;
  std::vector<LivingJob> unsorted_;
  std::uint64_t effort_ = 0;
  std::uint64_t allowedEffort_ = kEffortAllowed;
};

}  // namespace

PolicyInfo formulaPolicy() {
  return {
      .id = "formula",
      .label = "Formula",
      .name = "Your own formula",
      .family = "Your own",
      .rule = "Runs the job to which the formula gives the highest priority.",
      .guarantee = "None.",
      .source = "",
      .make = [](const Options& options, Arithmetic /*arithmetic*/) -> std::unique_ptr<Policy> {
        return std::make_unique<FormulaPolicy>(options.formula);
      },
  };
}

}  // namespace flowtime
