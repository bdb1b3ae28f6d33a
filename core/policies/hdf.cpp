#include "policies/policy_info.hpp"
#include "policies/ranked_policy.hpp"

namespace flowtime {

PolicyInfo hdfPolicy() {
  return {
      .id = "hdf",
      .label = "HDF",
      .name = "Highest density first",
      .family = family::kGreedy,
      .aliases = {"preemptive WSPT", "Smith's rule"},
      .rule = "Runs the job with the largest w/p. Its name calls w/p the density; the bin policies use p/w.",
      .guarantee = "(1 + 1/ε)-competitive at speed 1 + ε. None at speed 1.",
      .source =
          "Smith's rule. The bound with extra speed is from Becchetti et al. (2006), as Azar and Touitou "
          "cite it.",
      .make = [](const Options& /*options*/, Arithmetic /*arithmetic*/) -> std::unique_ptr<Policy> {
        return std::make_unique<RankedPolicy>(
            Preemption::allowed,
            [](const LivingJob& job) { return job.given->processing / job.given->weight; },
            ShownKey{{"w/p", "largest"},
                     [](const LivingJob& job) { return job.given->weight / job.given->processing; }});
      },
  };
}

}  // namespace flowtime
