#include "policies/policy_info.hpp"
#include "policies/ranked_policy.hpp"

namespace flowtime {

PolicyInfo fcfsPolicy() {
  return {
      .id = "fcfs",
      .label = "FCFS",
      .name = "First come, first served",
      .family = family::kTextbook,
      .aliases = {"FIFO"},
      .rule = "Runs the job that came first, to its end.",
      .guarantee = kNoGuarantee,
      .source = kTextbookSource,
      .make = [](const Options& /*options*/, Arithmetic /*arithmetic*/) -> std::unique_ptr<Policy> {
        return std::make_unique<RankedPolicy>(
            Preemption::never, [](const LivingJob& job) { return job.index; },
            ShownKey{{"release", "earliest"}, [](const LivingJob& job) { return job.given->release; }});
      },
  };
}

}  // namespace flowtime
