#include "policies/ranked_policy.hpp"

#include <utility>

namespace flowtime {

void RankedPolicy::release(JobIndex index, const Job& job) {
  LivingJob living{index, &job, job.processing};
  waiting_.push({key_(living), std::move(living)});
}

Work RankedPolicy::decide(const Time& /*now*/, Allocation& allocation) {
  if (running_ && preemption_ == Preemption::allowed && !waiting_.empty() &&
      waiting_.top().goesBefore(*running_)) {
    waiting_.push(std::move(*running_));
    running_.reset();
  }
  if (!running_) {
    running_ = std::move(waiting_.top());
    waiting_.pop();
  }
  allocation.runAlone(running_->job.index);
  return running_->job.remaining;
}

void RankedPolicy::advance(const Work& work, std::vector<JobIndex>& completed) {
  LivingJob& job = running_->job;
  job.remaining -= work;
  if (job.remaining.sign() > 0) {
    running_->key = key_(job);
  } else {
    completed.push_back(job.index);
    running_.reset();
  }
}

}  // namespace flowtime
