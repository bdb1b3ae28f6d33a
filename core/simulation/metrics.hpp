#pragma once

#include <cstdint>
#include <vector>

#include "simulation/simulation.hpp"

namespace flowtime {

struct JobOutcome {
  Time start;
  Time completion;
  /// Completion − release.
  Time flow;
  /// Flow − processing / speed.
  Time wait;
  /// First start − release.
  Time response;
  /// Flow / processing.
  Number stretch;
  /// With the weight as given.
  Number weightedFlow;
};

struct Statistic {
  Number mean;
  Number worst;
};

struct Summary {
  bool exact = true;
  Number weightedFlowTime;
  Statistic flow;
  Statistic wait;
  Statistic response;
  /// The mean is approximate past `kExactMeanStretchUpTo` jobs: its denominator is the product of the sizes.
  Statistic stretch;
  /// How often an unfinished job's share fell to 0.
  std::uint64_t preemptions = 0;
  /// The last completion.
  Time makespan;
};

constexpr JobIndex kExactMeanStretchUpTo = 500;

Time waitOf(const Job& job, const Time& flow, const Number& speed);

/// Watches a simulation and adds up its summary, keeping one byte per job.
class Tally {
 public:
  explicit Tally(const Simulation& simulation);

  /// Called after every step.
  void observe();
  /// The jobs that the last step ran for the first time.
  [[nodiscard]] std::span<const JobIndex> started() const { return started_; }
  [[nodiscard]] Summary finish() const;

 private:
  enum class State : std::uint8_t { unstarted, waiting, running, completed };

  void complete(JobIndex index);
  void start(JobIndex index);
  void observeClaims();
  void observeCrowd();

  const Simulation& simulation_;
  Arithmetic stretchArithmetic_;
  // Until `finish`, each mean holds a sum.
  Summary totals_;
  std::vector<State> states_;
  std::vector<JobIndex> running_;
  std::vector<JobIndex> started_;
  JobIndex crowdSize_ = 0;
};

}  // namespace flowtime
