#include "simulation/metrics.hpp"

#include <utility>

namespace flowtime {
namespace {

void include(Statistic& statistic, const Number& value) {
  statistic.mean += value;
  if (value > statistic.worst) statistic.worst = value;
}

}  // namespace

Time waitOf(const Job& job, const Time& flow, const Number& speed) {
  Time wait = flow - job.processing / speed;
  return isUsedUp(wait, flow, kTieTolerance) ? 0 : std::move(wait);
}

Tally::Tally(const Simulation& simulation)
    : simulation_(simulation),
      stretchArithmetic_(simulation.instance().size() <= kExactMeanStretchUpTo ? Arithmetic::exact
                                                                               : Arithmetic::approximate),
      states_(simulation.instance().size(), State::unstarted) {}

void Tally::observe() {
  started_.clear();
  for (const JobIndex job : simulation_.completed()) complete(job);
  if (crowdSize_ > 0 || simulation_.allocation().crowdSize > 0) {
    observeCrowd();
  } else {
    observeClaims();
  }
}

void Tally::complete(JobIndex index) {
  const Job& job = simulation_.instance().job(index);
  const Time flow = simulation_.ageOf(index);
  states_[index] = State::completed;
  totals_.weightedFlowTime += job.weight * flow;
  include(totals_.flow, flow);
  include(totals_.wait, waitOf(job, flow, simulation_.speed()));
  const Number stretch = flow / job.processing;
  totals_.stretch.mean += inArithmetic(stretchArithmetic_, stretch);
  if (stretch > totals_.stretch.worst) totals_.stretch.worst = stretch;
}

void Tally::start(JobIndex index) {
  started_.push_back(index);
  include(totals_.response, simulation_.ageOf(index));
}

void Tally::observeClaims() {
  // Each unfinished job counts as preempted, until it turns out to run on.
  for (const JobIndex job : running_) totals_.preemptions += states_[job] == State::running ? 1 : 0;
  const std::vector<Claim>& claims = simulation_.allocation().claims;
  for (const Claim& claim : claims) {
    if (states_[claim.job] == State::running) --totals_.preemptions;
    if (states_[claim.job] == State::unstarted) start(claim.job);
  }
  for (const JobIndex job : running_) {
    if (states_[job] == State::running) states_[job] = State::waiting;
  }
  running_.clear();
  for (const Claim& claim : claims) {
    states_[claim.job] = State::running;
    running_.push_back(claim.job);
  }
}

void Tally::observeCrowd() {
  const Allocation& allocation = simulation_.allocation();
  const bool isAllNew = allocation.crowdFrom >= simulation_.releasedBefore();
  if (isAllNew) totals_.preemptions += crowdSize_ - simulation_.completed().size();
  for (JobIndex job = simulation_.releasedBefore(); job < simulation_.released(); ++job) start(job);
  crowdSize_ = allocation.crowdSize;
}

Summary Tally::finish() const {
  Summary summary = totals_;
  for (Statistic* statistic : {&summary.flow, &summary.wait, &summary.response, &summary.stretch}) {
    statistic->mean /= simulation_.instance().size();
  }
  summary.exact = summary.weightedFlowTime.isExact();
  summary.makespan = simulation_.now();
  return summary;
}

}  // namespace flowtime
