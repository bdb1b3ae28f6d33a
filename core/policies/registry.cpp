#include "policies/registry.hpp"

#include <string>
#include <vector>

#include "model/errors.hpp"
#include "policies/ranked_policy.hpp"

namespace flowtime {

// A macro, so that one line both declares a policy's function and lists it.
#define FLOWTIME_POLICIES(POLICY) \
  POLICY(logP)                    \
  POLICY(logD)                    \
  POLICY(logMin)                  \
  POLICY(logW)                    \
  POLICY(ckz)                     \
  POLICY(fcfs)                    \
  POLICY(sjf)                     \
  POLICY(srpt)                    \
  POLICY(priority)                \
  POLICY(priorityNp)              \
  POLICY(hdf)                     \
  POLICY(wsrpt)                   \
  POLICY(rr)                      \
  POLICY(wps)                     \
  POLICY(wsetf)

#define FLOWTIME_DECLARE(name) PolicyInfo name##Policy();
FLOWTIME_POLICIES(FLOWTIME_DECLARE)
// Found by its id but never listed, since it means nothing without its text.
FLOWTIME_DECLARE(formula)

std::span<const PolicyInfo> allPolicies() {
#define FLOWTIME_LIST(name) name##Policy(),
  static const std::vector<PolicyInfo> policies{FLOWTIME_POLICIES(FLOWTIME_LIST)};
  return policies;
}

const PolicyInfo& findPolicy(std::string_view id) {
  for (const PolicyInfo& info : allPolicies()) {
    if (info.id == id) return info;
  }
  static const PolicyInfo formula = formulaPolicy();
  if (id == formula.id) return formula;
  std::string known;
  for (const PolicyInfo& info : allPolicies()) known.append(known.empty() ? "" : ", ").append(info.id);
  throw OptionError("there is no policy \"" + std::string(id) + "\"; choose from " + known);
}

Run::Run(const Instance& instance, std::string_view policyId, const Options& options)
    : info(findPolicy(policyId)),
      policy(info.make(options, info.arithmeticFor(instance, options))),
      simulation(instance, *policy, options.speed, info.arithmeticFor(instance, options)) {
  if (info.checkLimits != nullptr) info.checkLimits(instance, options);
}

Schedule simulate(const Instance& instance, std::string_view policyId, const Options& options) {
  Run run(instance, policyId, options);
  return Schedule(run.simulation);
}

Schedule simulateInOrder(const Instance& instance, std::span<const JobIndex> order) {
  std::vector<JobIndex> ranks(instance.size(), instance.size());
  bool isPermutation = order.size() == ranks.size();
  for (JobIndex rank = 0; isPermutation && rank < order.size(); ++rank) {
    isPermutation = order[rank] < ranks.size() && std::exchange(ranks[order[rank]], rank) == ranks.size();
  }
  if (!isPermutation) throw OptionError("an order must hold every job once");
  RankedPolicy policy(Preemption::allowed, [&](const LivingJob& job) { return ranks[job.index]; });
  Simulation simulation(instance, policy);
  return Schedule(simulation);
}

}  // namespace flowtime
