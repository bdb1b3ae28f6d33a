#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "optimum/small_optimum.hpp"
#include "simulation/policy.hpp"

namespace flowtime {

constexpr std::string_view kOptimumRival = "optimum";

/// In order of release.
using WholeJobs = std::vector<WholeJob>;

/// Jobs with the exact costs of both sides.
struct Find {
  WholeJobs jobs;
  Number cost;
  Number rivalCost = 1;

  [[nodiscard]] Number ratio() const { return cost / rivalCost; }
  [[nodiscard]] double roughRatio() const { return cost.toDouble() / rivalCost.toDouble(); }
};

std::vector<Job> exactJobsOf(std::span<const WholeJob> jobs);

/// A policy against the optimum, or against another policy with the same options.
class Duel {
 public:
  Duel(std::string policy, std::string rival, Options options)
      : policy_(std::move(policy)), rival_(std::move(rival)), options_(std::move(options)) {}

  /// By the simulator itself, so that no ratio is an estimate. None when the ratio is clearly below
  /// `wanted`, which can often be told without running the policy.
  std::optional<Find> play(const WholeJobs& jobs, double wanted = 0);

 private:
  [[nodiscard]] Number costUnder(const std::string& policy, const WholeJobs& jobs) const;

  std::string policy_;
  std::string rival_;
  Options options_;
  SmallOptimum optimum_;
};

}  // namespace flowtime
