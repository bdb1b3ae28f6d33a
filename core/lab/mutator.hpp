#pragma once

#include <cstdint>

#include "lab/duel.hpp"
#include "workloads/random.hpp"

namespace flowtime {

/// Sorts the jobs, moves the first release to 0, and brings every value into its range.
void normalize(WholeJobs& jobs, std::int64_t largest);

/// Random instances, and random changes to them.
///
/// Bad instances are tightly made: a job arrives just as another ends, a value sits at the edge of a bin,
/// or two densities tie. Changing one number breaks such ties, so most changes here keep or create them.
class Mutator {
 public:
  Mutator(Random random, std::int64_t largest) : random_(random), largest_(largest) {}

  WholeJobs freshJobs(std::size_t count);
  void mutate(WholeJobs& jobs);

 private:
  bool flip() { return random_.below(2) == 0; }
  std::int64_t sign() { return flip() ? 1 : -1; }
  std::size_t anyPlace(const WholeJobs& jobs) { return random_.below(jobs.size()); }
  [[nodiscard]] std::int64_t inRange(std::int64_t value) const;
  /// Each order of magnitude is as likely as the next.
  std::int64_t anyUpTo(std::int64_t most);
  std::int64_t nearPowerOfTwo();
  std::int64_t anyValue() { return flip() ? nearPowerOfTwo() : anyUpTo(largest_); }
  std::int64_t offset();
  std::int64_t changed(std::int64_t value);
  std::int64_t newSize(const WholeJob& job);

  void changeValues(WholeJobs& jobs);
  void changeChain(WholeJobs& chain);
  void changeEqualValues(WholeJobs& jobs, const WholeJob& job);
  void doubleOrHalve(WholeJobs& jobs);
  void rescaleWeights(WholeJobs& jobs);
  WholeJob newLink(WholeJob model);
  void changeWithLaterWeights(WholeJobs& chain, std::size_t place);

  Random random_;
  std::int64_t largest_;
};

}  // namespace flowtime
