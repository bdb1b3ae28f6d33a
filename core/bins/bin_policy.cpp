#include "bins/bin_policy.hpp"

#include <algorithm>

namespace flowtime {

void BinPolicy::release(JobIndex index, const Job& job) {
  const auto [bin, rule] = assign_(job, bins_);
  if (bin.empty()) occupied_.push_back(&bin);
  if (hasListener()) return addAndTell(bin, index, job, rule);
  bin.add(index, job, rule);
}

const Number* BinPolicy::chooseBins() {
  const Number* best = &occupied_.front()->score();
  for (const Bin* bin : occupied_) {
    if (bin->score() > *best) best = &bin->score();
  }
  running_.clear();
  Bin* steadyWinner = nullptr;
  const Number* runnerUp = nullptr;
  for (Bin* bin : occupied_) {
    if (compareLoosely(bin->score(), *best, kTieTolerance) < 0) {
      if (runnerUp == nullptr || bin->score() > *runnerUp) runnerUp = &bin->score();
    } else if (bin->isDensity()) {
      running_.push_back(bin);
    } else if (steadyWinner == nullptr || bin->top().goesBefore(steadyWinner->top())) {
      steadyWinner = bin;
    }
  }
  if (steadyWinner != nullptr) running_.assign(1, steadyWinner);
  return runnerUp;
}

Work BinPolicy::decide(const Time& /*now*/, Allocation& allocation) {
  const Number* runnerUp = chooseBins();
  const Bin& first = *running_.front();
  if (!first.isDensity()) {
    allocation.runAlone(first.top().index);
    return first.workUntilChange();
  }
  // The scores fall together, until a job completes or they reach the next bin's.
  Number fall = runnerUp != nullptr ? first.score() - *runnerUp : first.liquidHeight();
  for (const Bin* bin : running_) {
    allocation.claims.push_back({bin->top().index, bin->id().exponent});
    runningWidth_ = bin == &first ? bin->unit() : runningWidth_ + bin->unit();
    if (bin->liquidHeight() < fall) fall = bin->liquidHeight();
  }
  return fall * runningWidth_;
}

void BinPolicy::advance(const Work& work, std::vector<JobIndex>& completed) {
  if (running_.size() == 1) {
    workOn(*running_.front(), work, completed);
    return;
  }
  const Number fall = work / runningWidth_;
  for (Bin* bin : running_) workOn(*bin, fall * bin->unit(), completed);
}

void BinPolicy::workOn(Bin& bin, const Work& work, std::vector<JobIndex>& completed) {
  const JobIndex top = bin.top().index;
  if (!bin.work(work)) {
    if (hasListener()) tellIfHalved(bin);
    return;
  }
  completed.push_back(top);
  if (bin.empty()) occupied_.erase(std::find(occupied_.begin(), occupied_.end(), &bin));
}

}  // namespace flowtime
