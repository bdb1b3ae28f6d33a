#include "policies/policy_info.hpp"
#include "policies/ranked_policy.hpp"

namespace flowtime {

PolicyInfo priorityPolicy() {
  return {
      .id = "priority",
      .label = "Priority",
      .name = "Preemptive priority",
      .family = family::kTextbook,
      .aliases = {"highest weight first"},
      .rule = "Runs the job with the largest weight.",
      .guarantee = kNoGuarantee,
      .source = kTextbookSource,
      .make = [](const Options& /*options*/, Arithmetic /*arithmetic*/) -> std::unique_ptr<Policy> {
        return std::make_unique<RankedPolicy>(
            Preemption::allowed, [](const LivingJob& job) { return -job.given->weight; },
            ShownKey{{"weight", "largest"}, [](const LivingJob& job) { return job.given->weight; }});
      },
  };
}

}  // namespace flowtime
