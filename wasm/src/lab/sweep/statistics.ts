import { deviation, mean } from 'd3-array';

const NORMAL_QUANTILE = 1.959964;
/** For 1 to 4 degrees of freedom, where the series below is not close enough. */
const FIRST_QUANTILES = [12.7062, 4.30265, 3.18245, 2.77645];

/** The 97.5% point of Student's t, by the Cornish-Fisher series, to within 0.001. */
export function studentQuantile(freedom: number): number {
  const square = NORMAL_QUANTILE ** 2;
  const terms = [
    1,
    (square + 1) / 4,
    ((5 * square + 16) * square + 3) / 96,
    (((3 * square + 19) * square + 17) * square - 15) / 384,
    ((((79 * square + 776) * square + 1482) * square - 1920) * square - 945) / 92160,
  ];
  return (
    FIRST_QUANTILES[freedom - 1] ?? NORMAL_QUANTILE * terms.reduceRight((rest, term) => term + rest / freedom)
  );
}

export interface Estimate {
  readonly mean: number;
  /** The 95% confidence interval of the mean. One sample gives none. */
  readonly interval?: readonly [low: number, high: number];
}

export function estimateMean(samples: readonly number[]): Estimate {
  const [centre, spread] = [mean(samples) ?? Number.NaN, deviation(samples)];
  if (spread === undefined) return { mean: centre };
  const margin = (studentQuantile(samples.length - 1) * spread) / Math.sqrt(samples.length);
  return { mean: centre, interval: [centre - margin, centre + margin] };
}
