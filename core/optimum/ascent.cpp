#include "optimum/ascent.hpp"

#include <algorithm>
#include <limits>

#include "optimum/greedy.hpp"

namespace flowtime::optimum {
namespace {

constexpr std::int64_t kCellsPerJob = 3;
constexpr double kFirstBoldness = 0.3;
constexpr double kSettledBoldness = 0.002;
// Boldness shrinks by this factor after that many steps with no gain.
constexpr double kCaution = 0.7;
constexpr int kPatience = 8;
constexpr float kMomentum = 0.8F;

double ratioOf(const WholeJob& job) {
  return static_cast<double>(job.weight) / static_cast<double>(job.processing);
}

}  // namespace

Ascent::Ascent(const Grid& grid, Effort& effort)
    : bound_(std::numeric_limits<std::int64_t>::min()), boldness_(kFirstBoldness) {
  std::vector<Stint<std::int64_t>> stints;
  runByDensity(grid, effort, [&](const Stint<std::int64_t>& stint) { stints.push_back(stint); });

  // While a job runs the price falls at its w/p, down to what the job that waited for it would pay.
  std::vector<double> completion(grid.jobs.size());
  std::vector<double> lastPrice(grid.jobs.size());
  const auto priceFor = [&](std::uint32_t job, double time) {
    return job == kNone ? 0 : lastPrice[job] + ratioOf(grid.jobs[job]) * (completion[job] - time);
  };
  for (std::size_t place = stints.size(); place-- > 0;) {
    const auto& stint = stints[place];
    if (stint.remaining > 0) continue;
    completion[stint.job] = static_cast<double>(stint.end);
    lastPrice[stint.job] = priceFor(stint.successor, completion[stint.job]);
  }

  edges_.push_back(0);
  const auto addCell = [&](std::int64_t end, std::uint32_t job) {
    if (end == edges_.back()) return;
    const double price = priceFor(job, static_cast<double>(edges_.back() + end) / 2);
    current_.push_back(static_cast<float>(std::min(price, static_cast<double>(grid.totalWeight))));
    reach_.push_back(job == kNone ? 0 : static_cast<float>(ratioOf(grid.jobs[job])));
    edges_.push_back(end);
  };
  for (const auto& stint : stints) {
    addCell(stint.start, kNone);  // Only rounding leaves idle time.
    const std::int64_t length = stint.end - stint.start;
    const std::int64_t parts = 1 + (length * kCellsPerJob - 1) / grid.jobs[stint.job].processing;
    for (std::int64_t part = 1; part <= parts; ++part)
      addCell(stint.start + length * part / parts, stint.job);
    effort.spend(static_cast<std::uint64_t>(parts));
  }
  addCell(grid.end, kNone);
  best_ = current_;
  direction_.resize(current_.size());
}

bool Ascent::hasSettled() const { return boldness_ < kSettledBoldness; }

std::int64_t Ascent::evaluate(const Grid& grid, Prices& prices, std::vector<float>& excess, Effort& effort) {
  for (std::uint32_t cell = 0; cell < prices.cellCount(); ++cell) {
    excess[cell] = -static_cast<float>(prices.lengthOf(cell));
  }
  std::int64_t bound = -prices.totalFrom(0, 0) - grid.releaseSlack;
  std::uint32_t firstCell = 0;
  for (const WholeJob& job : grid.jobs) {
    firstCell = prices.cellAt(job.release, firstCell);
    const Prices::Purchase purchase = prices.cheapest(firstCell, job.processing, job.weight, effort);
    bound += purchase.cost - job.weight * job.release;
    prices.eachPart(purchase, firstCell, job.processing, [&](std::uint32_t cell, std::int64_t amount) {
      excess[cell] += static_cast<float>(amount);
    });
  }
  effort.spend(2 * std::uint64_t{prices.cellCount()});
  return bound;
}

Prices Ascent::climb(const Grid& grid, std::int64_t goal, std::uint64_t steps, Effort& effort) {
  Prices prices(edges_);
  std::vector<float> excess(cellCount());
  const auto ceiling = static_cast<double>(grid.totalWeight);
  for (const std::uint64_t end = effort.spent() + steps; effort.spent() < end && !hasSettled();) {
    prices.set(current_);
    const std::int64_t bound = evaluate(grid, prices, excess, effort);
    if (bound > bound_) {
      bound_ = bound;
      best_ = current_;
      sinceGain_ = 0;
    } else if (++sinceGain_ == kPatience) {
      boldness_ *= kCaution;
      sinceGain_ = 0;
    }
    if (bound_ >= goal) break;

    double steepness = 0;
    for (std::uint32_t cell = 0; cell < cellCount(); ++cell) {
      const auto length = static_cast<float>(prices.lengthOf(cell));
      direction_[cell] = kMomentum * direction_[cell] + (1 - kMomentum) * excess[cell] / length;
      steepness += static_cast<double>(reach_[cell]) * excess[cell] * excess[cell] / length;
    }
    if (steepness == 0) {
      boldness_ = 0;
      break;
    }
    const double stride = boldness_ * static_cast<double>(goal - bound_) / steepness;
    for (std::uint32_t cell = 0; cell < cellCount(); ++cell) {
      const double moved = current_[cell] + stride * reach_[cell] * direction_[cell];
      current_[cell] = static_cast<float>(std::clamp(moved, 0.0, ceiling));
    }
  }
  prices.set(best_);
  return prices;
}

}  // namespace flowtime::optimum
