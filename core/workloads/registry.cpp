// A new generator is a function and an entry here. The command, the panel and sweeps read this list.
#include "lab/adversary.hpp"
#include "workloads/generators.hpp"
#include "workloads/random_jobs.hpp"
#include "workloads/traps.hpp"

namespace flowtime {
namespace {

using Option = GeneratorOption;

Option wholeOption(const char* name, const char* label, const char* fallback, const char* most,
                   const char* least = "1") {
  return {name, label, Option::Kind::kWhole, fallback, least, most};
}

Option choiceOption(const char* name, const char* label, const char* fallback, const char* choices) {
  return {name, label, Option::Kind::kChoice, fallback, "", "", choices};
}

std::vector<Generator> describeGenerators() {
  const auto sizeRange = [](const char* fallback) {
    return wholeOption("P", "Largest size", fallback, "1000000000");
  };
  const auto weightRange = [](const char* fallback) {
    return wholeOption("W", "Largest weight", fallback, "1000000000");
  };
  const Option count = wholeOption("n", "Jobs", "20", "2000000");
  const Option seed = wholeOption("seed", "Seed", "1", "9007199254740991", "0");
  const Option load = {"load", "Load", Option::Kind::kNumber, "0.9", "0.01", "100"};
  const Option sizes =
      choiceOption("sizes", "Sizes", "uniform", "uniform exponential pareto two-valued log-uniform");
  const Option alpha = {"alpha", "Tail index", Option::Kind::kNumber, "1.1", "0.1", "10", "", "sizes=pareto"};
  const Option longShare = {"long-share", "Share of long jobs", Option::Kind::kNumber, "0.1", "0", "1",
                            "",           "sizes=two-valued"};
  const Option weights =
      choiceOption("weights", "Weights", "uniform", "equal uniform log-uniform growing falling");
  // The largest k whose 2k³ jobs stay within the limit on jobs.
  const Option scale = wholeOption("k", "Scale k", "4", "99");
  const auto anyJobs = [&](std::vector<Option> options) {
    for (const Option& option :
         {sizes, sizeRange("100"), alpha, longShare, weights, weightRange("10"), seed}) {
      options.push_back(option);
    }
    return options;
  };

  std::vector<Generator> all;
  all.push_back({"poisson", "Poisson arrivals", "Jobs arrive one by one, at random, at the chosen load.",
                 anyJobs({count, load}), poissonJobs});
  all.push_back({"bursts", "Bursts", "Jobs arrive in groups of random size, at the chosen load.",
                 anyJobs({count, load, wholeOption("burst", "Mean burst", "5", "2000000")}), burstJobs});
  all.push_back({"batch", "All at once", "Every job is there at time 0.", anyJobs({count}), batchJobs});
  all.push_back({"small-p",
                 "Small P",
                 "Sizes are close together, while weights and densities spread out.",
                 {count, load, sizeRange("2"), weightRange("1024"), seed},
                 independentJobs});
  all.push_back({"small-w",
                 "Small W",
                 "Weights are close together, while sizes and densities spread out.",
                 {count, load, sizeRange("1024"), weightRange("2"), seed},
                 independentJobs});
  all.push_back(
      {"small-d",
       "Small D",
       "Weight follows size, so densities are close together while both spread out.",
       {count, load, sizeRange("1024"), wholeOption("D", "Density spread", "2", "1000000000"), seed},
       proportionalJobs});
  all.push_back({"blackboard",
                 "Blackboard",
                 "A few small whole numbers, with no idle time, to work by hand.",
                 {wholeOption("n", "Jobs", "5", "26"), wholeOption("P", "Largest size", "8", "100"),
                  wholeOption("W", "Largest weight", "5", "100"), seed},
                 blackboardJobs});
  all.push_back({"greedy-trap",
                 "Greedy trap",
                 "WSRPT falls behind log P by a factor that grows with k.",
                 {scale, seed},
                 [](const RecipeValues& values) { return greedyTrap(values.whole("k")); }});
  all.push_back({"hdf-trap",
                 "HDF trap",
                 "HDF falls behind WSRPT by a factor that grows with k.",
                 {scale, seed},
                 [](const RecipeValues& values) { return hdfTrap(values.whole("k")); }});
  all.push_back(adversaryGenerator());
  return all;
}

}  // namespace

std::span<const Generator> generators() {
  static const std::vector<Generator> all = describeGenerators();
  return all;
}

}  // namespace flowtime
