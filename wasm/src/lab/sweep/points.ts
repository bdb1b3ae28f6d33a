import { greatest, group, max, sort } from 'd3-array';
import type { Table } from '../../writers/table.ts';
import type { Measurement } from './measure.ts';
import { LOWER_BOUND, OPTIMUM, type SweepPlan } from './plan.ts';
import { type Estimate, estimateMean } from './statistics.ts';

interface Place {
  readonly value: string;
  readonly policy: string;
}

export interface MeasuredPoint extends Place, Estimate {
  readonly runs: number;
  readonly worst: number;
  readonly worstSeed: number;
  /** `optimum` only when it was proved in every run. Otherwise `lower-bound`, or a policy. */
  readonly ratioTo: string;
  readonly provedRuns: number;
  /** The largest proven bound among its instances. */
  readonly bound?: number;
}

/** One failed run fails its point, since the mean of the others would flatter the policy. */
interface FailedPoint extends Place {
  readonly error: string;
}

export type Point = MeasuredPoint | FailedPoint;

const CSV_DECIMALS = 6;

export function isMeasured(point: Point): point is MeasuredPoint {
  return !('error' in point);
}

function pointOf(plan: SweepPlan, place: Place, measurements: readonly Measurement[]): Point {
  // Sums of doubles depend on their order, and workers finish in any.
  const bySeed = sort(measurements, ({ seed }) => seed);
  const failure = bySeed.find((each) => 'error' in each);
  if (failure)
    return { ...place, error: plan.seeds > 1 ? `seed ${failure.seed}: ${failure.error}` : failure.error };
  const runs = bySeed.filter((each) => 'ratio' in each);
  const worst = greatest(runs, ({ ratio }) => ratio);
  const provedRuns = runs.filter(({ isProved }) => isProved).length;
  return {
    ...place,
    runs: runs.length,
    ...estimateMean(runs.map(({ ratio }) => ratio)),
    worst: worst?.ratio ?? Number.NaN,
    worstSeed: worst?.seed ?? Number.NaN,
    ratioTo: plan.against === OPTIMUM && provedRuns < runs.length ? LOWER_BOUND : plan.against,
    provedRuns,
    bound: runs.every(({ bound }) => bound !== undefined) ? max(runs, ({ bound }) => bound) : undefined,
  };
}

/** The points that have a measurement so far, by value and then policy. */
export function pointsOf(plan: SweepPlan, measurements: readonly Measurement[]): Point[] {
  const grouped = group(
    measurements,
    ({ value }) => value,
    ({ policy }) => policy,
  );
  return plan.values.flatMap((value) =>
    plan.policies.flatMap((policy) => {
      const own = grouped.get(value)?.get(policy);
      return own ? pointOf(plan, { value, policy }, own) : [];
    }),
  );
}

/** What the ratios are to, in words that follow "ratio to". */
export function referenceInWords(
  plan: SweepPlan,
  points: readonly Point[],
  labelOf: (id: string) => string,
): string {
  if (plan.against === LOWER_BOUND) return 'a lower bound on the optimum';
  if (plan.against !== OPTIMUM) {
    const kept = {
      speed: ` at speed ${plan.options.speed ?? 1}`,
      quantum: ` at quantum ${plan.options.quantum ?? 2}`,
    };
    const isKept = plan.vary === 'speed' || (plan.vary === 'quantum' && plan.against === 'rr');
    return labelOf(plan.against) + (isKept ? kept[plan.vary as keyof typeof kept] : '');
  }
  const measured = points.filter(isMeasured);
  if (measured.every(({ ratioTo }) => ratioTo === OPTIMUM)) return 'the proved optimum';
  const isAnyProved = measured.some(({ provedRuns }) => provedRuns > 0);
  return isAnyProved ? 'the optimum, or a lower bound where not proved' : 'a lower bound on the optimum';
}

function cellsOf(point: Point): string[] {
  if (!isMeasured(point)) return [...Array<string>(9).fill(''), point.error];
  const { runs, mean, interval, worst, worstSeed, ratioTo, provedRuns, bound } = point;
  const decimal = (value: number | undefined) =>
    value === undefined ? '' : String(Number(value.toFixed(CSV_DECIMALS)));
  const numbers = [runs, mean, interval && Math.max(0, interval[0]), interval?.[1], worst, worstSeed];
  return [...numbers.map(decimal), ratioTo, String(provedRuns), decimal(bound), ''];
}

export function sweepTable({ vary }: SweepPlan, points: readonly Point[]): Table {
  const measure = (key: string, title = key) => ({ key, title, kind: 'measure' }) as const;
  const text = (key: string, title = key) => ({ key, title, kind: 'text' }) as const;
  const hasErrors = !points.every(isMeasured);
  return {
    columns: [
      { key: vary, title: vary, kind: 'exact' },
      text('policy'),
      measure('runs'),
      measure('mean_ratio', 'mean'),
      measure('ci_low', '95% low'),
      measure('ci_high', '95% high'),
      measure('worst_ratio', 'worst'),
      measure('worst_seed', 'worst seed'),
      text('ratio_to', 'ratio to'),
      measure('proved_runs', 'proved'),
      measure('proven_bound', 'proven bound'),
      text('error', hasErrors ? 'error' : ''),
    ],
    rows: points.map((point) => [point.value, point.policy, ...cellsOf(point)]),
  };
}
