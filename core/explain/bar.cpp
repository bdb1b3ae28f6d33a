#include "explain/bar.hpp"

#include <algorithm>

#include "model/arithmetic.hpp"

namespace flowtime {

Work volumeUnder(const Number& bar, BinId bin, const StackedJob& job) {
  if (bar <= job.base) return 0;
  const Number depth = bar - job.base;
  if (depth >= job.roundedWeight) return job.remaining;
  if (bin.kind == BinKind::density) {
    const Number surface = job.base + job.remaining.timesPowerOfTwo(-bin.exponent);
    return compareLoosely(bar, surface, kTieTolerance) >= 0 ? job.remaining
                                                            : depth.timesPowerOfTwo(bin.exponent);
  }
  if (bin.kind == BinKind::weight || depth * 2 < job.roundedWeight) return 0;
  return std::min(job.remaining, Number::powerOfTwo(bin.exponent));
}

Weight weightOf(const BinState& bin) {
  Weight total;
  for (const StackedJob& job : bin.jobs) total += job.roundedWeight;
  return total;
}

Coverage coverageOf(const Number& bar, std::span<const BinState> bins) {
  Coverage coverage;
  for (const BinState& bin : bins) {
    for (const StackedJob& job : bin.jobs) {
      const Work covered = volumeUnder(bar, bin.id, job);
      coverage.covered += covered;
      coverage.volume += job.remaining;
      coverage.coversVolume = coverage.coversVolume && covered == job.remaining;
    }
    coverage.coversJobs = coverage.coversJobs && bar >= weightOf(bin);
  }
  return coverage;
}

ScoreTerms scoreTermsOf(const BinState& bin) {
  const StackedJob& top = bin.jobs.front();
  const Weight others = weightOf(bin) - top.roundedWeight;
  if (bin.id.kind != BinKind::density) return {others, 0, bin.score - others};
  return {others, Number::powerOfTwo(top.roundedWeight.lg()),
          top.remaining.timesPowerOfTwo(-bin.id.exponent)};
}

void removeDummies(BinState& bin) {
  Weight below = weightOf(bin);
  for (StackedJob& job : bin.jobs) {
    below -= job.roundedWeight;
    job.base = below;
  }
}

std::vector<Layer> layersOf(const BinState& bin, const Instance& instance, std::size_t limit,
                            const Number& bar) {
  std::vector<Layer> layers;
  for (const StackedJob& job : bin.jobs) {
    const bool joinsLast =
        layers.size() > limit && layers.back().job->roundedWeight.lg() == job.roundedWeight.lg();
    if (!joinsLast) layers.push_back({&job});
    Layer& layer = layers.back();
    ++layer.jobCount;
    layer.base = job.base;
    layer.height += job.roundedWeight;
    layer.remaining += job.remaining;
    layer.capacity += bin.id.kind == BinKind::processing ? Number::powerOfTwo(bin.id.exponent + 1)
                                                         : instance.job(job.job).processing;
    layer.covered += volumeUnder(bar, bin.id, job);
  }
  return layers;
}

}  // namespace flowtime
