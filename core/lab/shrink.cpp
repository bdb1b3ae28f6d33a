#include "lab/shrink.hpp"

#include <algorithm>
#include <limits>

#include "lab/mutator.hpp"

namespace flowtime {
namespace {

constexpr std::int64_t kValuesTriedInTurn = 64;

std::int64_t sumOfValues(const WholeJobs& jobs) {
  std::int64_t sum = 0;
  for (const WholeJob& job : jobs) sum += job.release + job.processing + job.weight;
  return sum;
}

class Shrinker {
 public:
  Shrinker(Duel& duel, Find find, const Number& wanted, const std::function<bool()>& shouldStop)
      : duel_(duel), find_(std::move(find)), wanted_(wanted), shouldStop_(shouldStop) {}

  Find run() {
    while (dropJob() || scaleDown(true) || scaleDown(false) || lowerValues()) {
    }
    return find_;
  }

 private:
  using Change = std::function<void(WholeJobs&, std::int64_t)>;

  bool take(WholeJobs jobs) {
    normalize(jobs, std::numeric_limits<std::int64_t>::max());
    const bool isSmaller = jobs.size() < find_.jobs.size() || sumOfValues(jobs) < sumOfValues(find_.jobs);
    isStopped_ = isStopped_ || (shouldStop_ && shouldStop_());
    if (!isSmaller || isStopped_) return false;
    const std::optional<Find> find = duel_.play(jobs, wanted_.toDouble());
    if (!find || find->ratio() < wanted_) return false;
    find_ = *find;
    return true;
  }

  /// Tries the change with values below `present`, smallest first: every small one, then ever closer ones.
  bool lower(std::int64_t present, const Change& change) {
    for (std::int64_t value = 0; value < present;
         value += value < kValuesTriedInTurn ? 1 : std::min(value, (present - value + 1) / 2)) {
      WholeJobs jobs = find_.jobs;
      change(jobs, value);
      if (take(std::move(jobs))) return true;
    }
    return false;
  }

  bool dropJob() {
    for (std::size_t place = 0; find_.jobs.size() > 1 && place < find_.jobs.size(); ++place) {
      for (const bool closesGap : {false, true}) {
        WholeJobs jobs = find_.jobs;
        const std::int64_t shift = closesGap ? jobs[place].processing : 0;
        for (std::size_t later = place + 1; later < jobs.size(); ++later) jobs[later].release -= shift;
        jobs.erase(jobs.begin() + place);
        if (take(std::move(jobs))) return true;
      }
    }
    return false;
  }

  bool scaleDown(bool scalesTimes) {
    const auto field = scalesTimes ? &WholeJob::processing : &WholeJob::weight;
    std::int64_t largest = 1;
    for (const WholeJob& job : find_.jobs) largest = std::max(largest, job.*field);
    return lower(largest, [&](WholeJobs& jobs, std::int64_t target) {
      for (WholeJob& job : jobs) {
        job.*field = (job.*field * target + largest / 2) / largest;
        if (scalesTimes) job.release = (job.release * target + largest / 2) / largest;
      }
    });
  }

  bool lowerValues() {
    bool hasShrunk = false;
    for (std::size_t place = 0; place < find_.jobs.size(); ++place) {
      for (const auto field : {&WholeJob::release, &WholeJob::processing, &WholeJob::weight}) {
        for (const bool movesLaterJobs : {true, false}) {
          if (movesLaterJobs && field == &WholeJob::weight) continue;
          hasShrunk |= lower(find_.jobs[place].*field, [&](WholeJobs& jobs, std::int64_t value) {
            const std::int64_t shift = movesLaterJobs ? jobs[place].*field - value : 0;
            for (std::size_t later = place + 1; later < jobs.size(); ++later) jobs[later].release -= shift;
            jobs[place].*field = value;
          });
        }
      }
    }
    return hasShrunk;
  }

  Duel& duel_;
  Find find_;
  const Number& wanted_;
  const std::function<bool()>& shouldStop_;
  bool isStopped_ = false;
};

}  // namespace

Find shrink(Duel& duel, Find find, const Number& wanted, const std::function<bool()>& shouldStop) {
  return Shrinker(duel, std::move(find), wanted, shouldStop).run();
}

}  // namespace flowtime
