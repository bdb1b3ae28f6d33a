#include "policies/policy_info.hpp"
#include "policies/ranked_policy.hpp"

namespace flowtime {

PolicyInfo wsrptPolicy() {
  return {
      .id = "wsrpt",
      .label = "WSRPT",
      .name = "Weighted shortest remaining processing time",
      .family = family::kGreedy,
      .aliases = {"weighted SRPT"},
      .rule = "Runs the job with the largest weight per unit of work left.",
      .guarantee = "None: close to the optimum on ordinary jobs, yet it can lose by any factor.",
      .source = "Smith's rule, applied to the work that is left.",
      .make = [](const Options& /*options*/, Arithmetic /*arithmetic*/) -> std::unique_ptr<Policy> {
        return std::make_unique<RankedPolicy>(
            Preemption::allowed, [](const LivingJob& job) { return job.remaining / job.given->weight; },
            ShownKey{{"w/remaining", "largest"},
                     [](const LivingJob& job) { return job.given->weight / job.remaining; }});
      },
  };
}

}  // namespace flowtime
