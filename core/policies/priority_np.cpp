#include "policies/policy_info.hpp"
#include "policies/ranked_policy.hpp"

namespace flowtime {

PolicyInfo priorityNpPolicy() {
  return {
      .id = "priority-np",
      .label = "Priority NP",
      .name = "Non-preemptive priority",
      .family = family::kTextbook,
      .aliases = {},
      .rule = "Runs the job with the largest weight, to its end.",
      .guarantee = kNoGuarantee,
      .source = kTextbookSource,
      .make = [](const Options& /*options*/, Arithmetic /*arithmetic*/) -> std::unique_ptr<Policy> {
        return std::make_unique<RankedPolicy>(
            Preemption::never, [](const LivingJob& job) { return -job.given->weight; },
            ShownKey{{"weight", "largest"}, [](const LivingJob& job) { return job.given->weight; }});
      },
  };
}

}  // namespace flowtime
