// As in mutator.cpp, the order of draws is never left to the compiler.
#include "lab/mutator.hpp"

#include <algorithm>
#include <utility>

namespace flowtime {
namespace {

enum class ValueMove : std::uint8_t {
  release,
  laterReleases,
  alignRelease,
  size,
  sizeAtSameDensity,
  weight,
  equalDensity,
  densityAtBinEdge,
  equalValues,
  swap,
  replace,
  doubleOrHalve,
  rescaleWeights,
};
enum class ChainMove : std::uint8_t { size, sizeAtSameDensity, withLaterWeights, gap, swap, move, replace };

// How often each move is made, in the order above. Tuned by the steps that six jobs take to reach known
// records.
constexpr std::uint8_t kValueMoveOdds[] = {2, 1, 1, 2, 1, 3, 1, 2, 1, 1, 1, 1, 1};
constexpr std::uint8_t kChainMoveOdds[] = {3, 2, 2, 2, 1, 1, 3};
constexpr double kChainMoveShare = 0.45;
constexpr double kChanceOfAnotherMove = 0.4;

template <class Move>
Move drawMove(Random& random, std::span<const std::uint8_t> odds) {
  int total = 0;
  for (const int share : odds) total += share;
  std::uint8_t move = 0;
  for (auto ticket = random.between(1, total); ticket > odds[move]; ++move) ticket -= odds[move];
  return static_cast<Move>(move);
}

/// In a chain, `release` holds the gap from the job's earliest completion to the next release.
void toChain(WholeJobs& jobs) {
  for (std::size_t place = 0; place + 1 < jobs.size(); ++place) {
    jobs[place].release = jobs[place + 1].release - jobs[place].release - jobs[place].processing;
  }
  jobs.back().release = 0;
}

void fromChain(WholeJobs& chain) {
  std::int64_t release = 0;
  for (WholeJob& job : chain) {
    const std::int64_t gap = std::exchange(job.release, release);
    release += std::max<std::int64_t>(0, job.processing + gap);
  }
}

void moveLink(WholeJobs& chain, std::size_t from, std::size_t to) {
  for (; from < to; ++from) std::swap(chain[from], chain[from + 1]);
  for (; from > to; --from) std::swap(chain[from], chain[from - 1]);
}

void resizeAtSameDensity(WholeJob& job, std::int64_t size, Random& random) {
  job.weight = (job.weight * size + random.between(0, job.processing - 1)) / job.processing;
  job.processing = size;
}

}  // namespace

void Mutator::mutate(WholeJobs& jobs) {
  do {
    if (random_.unit() < kChainMoveShare) {
      toChain(jobs);
      changeChain(jobs);
      fromChain(jobs);
    } else {
      changeValues(jobs);
    }
    normalize(jobs, largest_);
  } while (random_.unit() < kChanceOfAnotherMove);
}

void Mutator::changeValues(WholeJobs& jobs) {
  const std::size_t place = anyPlace(jobs);
  WholeJob& job = jobs[place];
  WholeJob& other = jobs[anyPlace(jobs)];
  switch (drawMove<ValueMove>(random_, kValueMoveOdds)) {
    case ValueMove::release:
      job.release += offset();
      break;
    case ValueMove::laterReleases:
      for (std::int64_t shift = offset(); WholeJob & later : std::span(jobs).subspan(place))
        later.release += shift;
      break;
    case ValueMove::alignRelease:
      job.release = other.release + (flip() ? other.processing : 0);
      job.release += random_.between(-1, 1);
      break;
    case ValueMove::size:
      job.processing = changed(job.processing);
      break;
    case ValueMove::sizeAtSameDensity:
      resizeAtSameDensity(job, changed(job.processing), random_);
      break;
    case ValueMove::weight:
      job.weight = changed(job.weight);
      break;
    case ValueMove::equalDensity:
      job.weight = other.weight * job.processing / other.processing + random_.between(0, 1);
      break;
    case ValueMove::densityAtBinEdge:
      if (flip()) job.processing = changed(job.processing);
      for (job.weight = job.processing; 2 * job.weight <= largest_;) job.weight *= 2;
      if (flip()) job.weight >>= random_.below(4);
      if (flip()) job.weight += sign();
      break;
    case ValueMove::equalValues:
      changeEqualValues(jobs, job);
      break;
    case ValueMove::swap:
      if (flip()) std::swap(job.processing, other.processing);
      if (flip()) std::swap(job.weight, other.weight);
      break;
    case ValueMove::replace:
      job = {flip() ? other.release + random_.between(-1, 1)
                    : random_.between(0, jobs.back().release + jobs.back().processing),
             anyValue(), anyValue()};
      break;
    case ValueMove::doubleOrHalve:
      doubleOrHalve(jobs);
      break;
    case ValueMove::rescaleWeights:
      rescaleWeights(jobs);
      break;
  }
}

void Mutator::changeEqualValues(WholeJobs& jobs, const WholeJob& job) {
  const auto field = flip() ? &WholeJob::processing : &WholeJob::weight;
  const std::int64_t before = job.*field;
  const std::int64_t after = changed(before);
  for (WholeJob& each : jobs) each.*field = each.*field == before ? after : each.*field;
}

void Mutator::doubleOrHalve(WholeJobs& jobs) {
  const bool doubles = flip();
  const bool scalesTimes = random_.below(3) != 0;
  const bool scalesWeights = !scalesTimes || flip();
  // An odd value is often one off a power of two, and should stay so.
  const auto scaled = [&](std::int64_t value) {
    if (!doubles) return (value + random_.between(0, 1)) / 2;
    return value % 2 == 1 && flip() ? 2 * value + sign() : 2 * value;
  };
  for (WholeJob& job : jobs) {
    if (scalesTimes) job = {scaled(job.release), scaled(job.processing), job.weight};
    if (scalesWeights) job.weight = scaled(job.weight);
  }
}

void Mutator::rescaleWeights(WholeJobs& jobs) {
  std::int64_t heaviest = 1;
  for (const WholeJob& job : jobs) heaviest = std::max(heaviest, job.weight);
  const std::int64_t target = flip() ? largest_ : random_.between(largest_ / 4, largest_);
  const std::int64_t rounding = random_.between(0, heaviest - 1);
  for (WholeJob& job : jobs) job.weight = (job.weight * target + rounding) / heaviest;
}

void Mutator::changeChain(WholeJobs& chain) {
  const std::size_t place = anyPlace(chain);
  const std::size_t otherPlace = anyPlace(chain);
  WholeJob& job = chain[place];
  switch (drawMove<ChainMove>(random_, kChainMoveOdds)) {
    case ChainMove::size:
      job.processing = newSize(job);
      break;
    case ChainMove::sizeAtSameDensity:
      resizeAtSameDensity(job, newSize(job), random_);
      break;
    case ChainMove::withLaterWeights:
      changeWithLaterWeights(chain, place);
      break;
    case ChainMove::gap:
      job.release = random_.below(3) == 0 ? 1 - job.processing : 0;
      job.release -= random_.between(0, 1);
      break;
    case ChainMove::swap:
      std::swap(job.processing, chain[otherPlace].processing);
      std::swap(job.weight, chain[otherPlace].weight);
      break;
    case ChainMove::move:
      moveLink(chain, place, otherPlace);
      break;
    case ChainMove::replace:
      job = newLink(chain[anyPlace(chain)]);
      moveLink(chain, place, otherPlace);
      break;
  }
}

WholeJob Mutator::newLink(WholeJob model) {
  if (flip()) return {-random_.between(0, 1), anyValue(), anyValue()};
  const std::int64_t size = changed(model.processing);
  return {model.release, size,
          flip() ? inRange(model.weight * size / model.processing) : changed(model.weight)};
}

void Mutator::changeWithLaterWeights(WholeJobs& chain, std::size_t place) {
  const bool resizes = flip();
  const std::int64_t before = resizes ? chain[place].processing : chain[place].weight;
  const std::int64_t after = resizes ? newSize(chain[place]) : changed(before);
  if (resizes) chain[place].processing = after;
  std::int64_t divisor = before * largest_;
  for (std::size_t each = 0; each < chain.size(); ++each) {
    chain[each].weight *= each < place ? before : after;
    divisor = std::max(divisor, chain[each].weight);
  }
  // If a weight would leave the range, all of them shrink together.
  const std::int64_t rounding = flip() ? 0 : random_.between(0, divisor - 1);
  for (WholeJob& job : chain) job.weight = (job.weight * largest_ + rounding) / divisor;
}

}  // namespace flowtime
