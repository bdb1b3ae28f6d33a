#include "policies/policy_info.hpp"
#include "policies/ranked_policy.hpp"

namespace flowtime {

PolicyInfo srptPolicy() {
  return {
      .id = "srpt",
      .label = "SRPT",
      .name = "Shortest remaining processing time",
      .family = family::kTextbook,
      .aliases = {"SRTF", "STCF", "preemptive SJF"},
      .rule = "Runs the job with the least work left.",
      .guarantee = "Optimal when all weights are equal.",
      .source = kTextbookSource,
      .make = [](const Options& /*options*/, Arithmetic /*arithmetic*/) -> std::unique_ptr<Policy> {
        return std::make_unique<RankedPolicy>(
            Preemption::allowed, [](const LivingJob& job) { return job.remaining; },
            ShownKey{{"work left", "least"}});
      },
  };
}

}  // namespace flowtime
