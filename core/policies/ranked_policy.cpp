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

[[gnu::cold]] QueuedJob RankedPolicy::show(const Entry& entry) const {
  return {entry.job.index, entry.job.remaining,
          shown_.value != nullptr ? shown_.value(entry.job) : entry.key};
}

[[gnu::cold]] PolicyState RankedPolicy::state(std::size_t limit) const {
  PolicyState state{PolicyState::Layout::queue, shown_.name};
  if (!running_) return state;
  state.queue.push_back(show(*running_));
  for (const std::size_t position : firstInOrder(waiting_, limit - 1)) {
    state.queue.push_back(show(waiting_[position]));
  }
  return state;
}

[[gnu::cold]] Reason RankedPolicy::reason() const {
  const QueuedJob second = waiting_.empty() ? QueuedJob{} : show(waiting_.top());
  Reason reason = reasonByKey(shown_.name, show(*running_), waiting_.empty() ? nullptr : &second);
  if (preemption_ == Preemption::never && running_->job.remaining < running_->job.given->processing) {
    reason.ground = Ground::uninterrupted;
    reason.tie = Precedence::none;
  }
  return reason;
}

}  // namespace flowtime
