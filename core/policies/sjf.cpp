#include "policies/policy_info.hpp"
#include "policies/ranked_policy.hpp"

namespace flowtime {

PolicyInfo sjfPolicy() {
  return {
      .id = "sjf",
      .label = "SJF",
      .name = "Shortest job first",
      .family = family::kTextbook,
      .aliases = {"SPT", "SPN"},
      .rule = "Runs the job with the smallest processing time, to its end.",
      .guarantee = kNoGuarantee,
      .source = kTextbookSource,
      .make = [](const Options& /*options*/, Arithmetic /*arithmetic*/) -> std::unique_ptr<Policy> {
        return std::make_unique<RankedPolicy>(
            Preemption::never, [](const LivingJob& job) { return job.given->processing; },
            ShownKey{{"processing time", "shortest"}});
      },
  };
}

}  // namespace flowtime
