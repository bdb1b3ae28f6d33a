#include "explain/replay.hpp"

#include <algorithm>

namespace flowtime {

Replay::Replay(const Instance& instance, std::string_view policyId, const Options& options)
    : Replay(instance, Run(instance, policyId, options).policy, options.speed,
             findPolicy(policyId).arithmeticFor(instance, options)) {}

Replay::Replay(const Instance& instance, std::unique_ptr<Policy> policy, const Number& speed,
               Arithmetic arithmetic)
    : policy_(std::move(policy)),
      simulation_(instance, *policy_, speed, arithmetic),
      isComplete_(instance.size()) {
  if (policy_->state(1).layout == PolicyState::Layout::unstated) workDone_.resize(instance.size());
  listen();
}

void Replay::listen() {
  policy_->listen([this](Happening happening) {
    const bool isNamed = happening.kind != Happening::Kind::placed ||
                         happening.job - simulation_.releasedBefore() < kMostJobsNamed;
    if (isNamed) happenings_.push_back(std::move(happening));
  });
}

void Replay::step() {
  happenings_.clear();
  ranBefore_.clear();
  for (const Claim& claim : simulation_.allocation().claims) ranBefore_.push_back(claim.job);
  if (!workDone_.empty()) noteWorkUntil(simulation_.nextEventTime());
  simulation_.step();
  ++eventsPassed_;
  for (const JobIndex job : simulation_.completed()) isComplete_[job] = true;
  for (JobIndex job = simulation_.releasedBefore(); job < simulation_.released(); ++job) {
    perhapsLiving_.push_back(job);
  }
  livingCount_ += simulation_.released() - simulation_.releasedBefore() - simulation_.completed().size();
}

void Replay::skipUntilReleased(JobIndex count) {
  policy_->listen({});
  while (simulation_.released() < count) step();
  listen();
}

void Replay::pauseAt(const Time& time) {
  if (!workDone_.empty()) noteWorkUntil(time);
  simulation_.pauseAt(time);
}

void Replay::noteWorkUntil(const Time& time) {
  const Work work = (time - simulation_.now()) * simulation_.speed();
  for (const Share& share : shares(livingCount_)) workDone_[share.job] += work * share.rate;
}

std::vector<JobIndex> Replay::newestLiving(std::size_t count) {
  std::vector<JobIndex> newest;
  for (; newest.size() < count; perhapsLiving_.pop_back()) {
    if (!isComplete_[perhapsLiving_.back()]) newest.push_back(perhapsLiving_.back());
  }
  std::reverse(newest.begin(), newest.end());
  for (const JobIndex job : newest) perhapsLiving_.push_back(job);
  return newest;
}

std::vector<Share> Replay::shares(std::size_t largestCrowd) {
  const Allocation& allocation = simulation_.allocation();
  const std::vector<Claim>& claims = allocation.claims;
  if (claims.size() == 1) return {{claims.front().job, 1}};
  std::vector<Share> shares;
  const auto isOlder = [&](std::size_t left, std::size_t right) {
    return claims[left].job < claims[right].job;
  };
  for (const std::size_t position : firstInOrder(claims.size(), claims.size(), isOlder)) {
    shares.push_back({claims[position].job, Number::powerOfTwo(claims[position].exponent)});
  }
  for (const JobIndex job : newestLiving(allocation.crowdSize <= largestCrowd ? allocation.crowdSize : 0)) {
    shares.push_back({job, simulation_.instance().job(job).weight});
  }
  Number total;
  for (const Share& share : shares) total += share.rate;
  for (Share& share : shares) share.rate /= total;
  return shares;
}

Decision Replay::decision() {
  if (livingCount_ == 0) return {};
  const Allocation& allocation = simulation_.allocation();
  Decision decision{livingCount_, static_cast<JobIndex>(allocation.claims.size() + allocation.crowdSize),
                    shares(kMostJobsNamed), policy_->reason()};
  if (decision.reason.ground == Ground::unstated && !decision.running.empty())
    decision.reason.winner.job = decision.running.front().job;
  return decision;
}

Event Replay::event() {
  const auto completed = simulation_.completed();
  Event event{.number = eventsPassed_ - 1,
              .time = simulation_.now(),
              .completedCount = static_cast<JobIndex>(completed.size()),
              .firstArrival = simulation_.releasedBefore(),
              .arrivalCount = simulation_.released() - simulation_.releasedBefore(),
              .happenings = happenings_,
              .ranBefore = ranBefore_,
              .decision = decision()};
  const auto isOlder = [&](std::size_t left, std::size_t right) {
    return completed[left] < completed[right];
  };
  for (const std::size_t position : firstInOrder(completed.size(), kMostJobsNamed, isOlder)) {
    event.completed.push_back(completed[position]);
  }
  return event;
}

PolicyState Replay::state(std::size_t limit) {
  PolicyState state = policy_->state(limit);
  if (state.layout == PolicyState::Layout::unstated) {
    state.key = {"release", "earliest"};
    for (const JobIndex index : newestLiving(livingCount_)) {
      const Job& job = simulation_.instance().job(index);
      if (state.queue.size() < limit)
        state.queue.push_back({index, job.processing - workDone_[index], job.release});
    }
  }
  for (const Share& share : shares(state.layout == PolicyState::Layout::unstated ? livingCount_ : 0)) {
    for (QueuedJob& queued : state.queue) {
      if (queued.job == share.job) queued.share = share.rate;
    }
  }
  return state;
}

}  // namespace flowtime
