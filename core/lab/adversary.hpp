#pragma once

#include <string>
#include <vector>

#include "simulation/policy.hpp"
#include "workloads/generators.hpp"

namespace flowtime {

/// What the adversary saw and did. It releases (0, 1, 1) and (0, 2, φ), watches the policy, and strikes
/// at the moment when about φ times the necessary weight is waiting. The strike is a stream of tiny jobs
/// that keeps that weight waiting, because catching up would hold up the stream and cost more.
struct Ambush {
  /// 1 if the first job is unfinished then, and otherwise 2.
  Time strike{};
  /// What the two jobs have left at the strike.
  Work firstLeft{};
  Work secondLeft{};
  /// The two jobs, then the stream.
  std::vector<Job> jobs;
  /// A priority list that has the least weight waiting at the strike. It bounds the optimum from above.
  std::vector<JobIndex> hindsight{};
};

/// The stream's jobs have the weight `epsilon`, and it lasts for `length`. Throws an OptionError when the
/// policy leaves nothing to strike at, and a LimitError when the stream would have too many jobs.
Ambush ambush(std::string_view policy, const Options& options, const Number& epsilon, const Time& length);

/// The same, from the options of `adversaryGenerator`.
Ambush ambushOf(const RecipeValues& values);

Generator adversaryGenerator();

}  // namespace flowtime
