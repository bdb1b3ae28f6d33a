#include "simulation/metrics.hpp"

#include <algorithm>
#include <utility>

namespace flowtime {
namespace {

FLOWTIME_INLINE inline void include(Statistic& statistic, const Number& value) {
  statistic.mean += value;
  if (value > statistic.worst) statistic.worst = value;
}

}  // namespace

Time waitOf(const Time& flow, const Time& service) {
  Time wait = flow - service;
  return isUsedUp(wait, flow, kTieTolerance) ? 0 : std::move(wait);
}

Tally::Tally(const Simulation& simulation)
    : simulation_(simulation),
      keepsStretchExact_(simulation.instance().size() <= kExactMeanStretchUpTo),
      lastRan_(simulation.instance().size(), kNever) {}

void Tally::observe() {
  started_.clear();
  for (const JobIndex job : simulation_.completed()) complete(job);
  runningCount_ -= simulation_.completed().size();
  const Allocation& allocation = simulation_.allocation();
  if (allocation.crowdSize > 0) {
    observeCrowd();
  } else {
    observeClaims();
  }
  runningCount_ = allocation.crowdSize + allocation.claims.size();
}

void Tally::complete(JobIndex index) {
  const Job& job = simulation_.instance().job(index);
  const Time flow = simulation_.ageOf(index);
  const Arithmetic arithmetic = flow.isExact() ? Arithmetic::exact : Arithmetic::approximate;
  totals_.weightedFlowTime += inArithmetic(arithmetic, job.weight) * flow;
  include(totals_.flow, flow);
  include(totals_.wait, waitOf(flow, simulation_.timeFor(inArithmetic(arithmetic, job.processing))));
  const double stretch = flow.toDouble() / job.processing.toDouble();
  totals_.stretch.mean += keepsStretchExact_ ? flow / job.processing : Number::approximate(stretch);
  if (stretch >= stretchToBeat_) {
    totals_.stretch.worst = std::max(totals_.stretch.worst, flow / job.processing);
    stretchToBeat_ = totals_.stretch.worst.toDouble() * (1 - kTieTolerance);
  }
}

void Tally::start(JobIndex index) {
  started_.push_back(index);
  include(totals_.response, simulation_.ageOf(index));
}

void Tally::observeClaims() {
  // Each unfinished job counts as preempted, until it turns out to run on.
  totals_.preemptions += runningCount_;
  const std::vector<Claim>& claims = simulation_.allocation().claims;
  for (const Claim& claim : claims) {
    if (lastRan_[claim.job] == kNever) start(claim.job);
    totals_.preemptions -= lastRan_[claim.job] == step_ ? 1 : 0;
    lastRan_[claim.job] = step_ + 1;
  }
  ++step_;
}

void Tally::observeCrowd() {
  const bool isAllNew = simulation_.allocation().crowdFrom >= simulation_.releasedBefore();
  if (isAllNew) totals_.preemptions += runningCount_;
  for (JobIndex job = simulation_.releasedBefore(); job < simulation_.released(); ++job) start(job);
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
