import type { Run } from '../runs/run.ts';

/** One line of the chart. Runs with the same W(t) share it, since one would hide the others. */
export interface Curve {
  readonly run: Run;
  readonly ids: string[];
  /** Whether the run's overview holds the true steps, so that no window needs a picture of its own. */
  readonly isWhole: boolean;
}

function areEqual(first: Float64Array, second: Float64Array): boolean {
  return first.length === second.length && first.every((value, position) => value === second[position]);
}

/** The times at which W(t) changes, each followed by its new value. */
function stepsOf({ waiting: { times, high } }: Run): string {
  return Array.from(high, (weight, piece) =>
    weight === high[piece - 1] ? '' : `${times[piece]},${weight};`,
  ).join('');
}

export function curvesOf(runs: readonly Run[]): Curve[] {
  const curves = new Map<string, Curve>();
  for (const run of runs) {
    const isWhole = areEqual(run.waiting.low, run.waiting.high);
    const shape = isWhole ? `${run.summary.weightedFlowTime} ${stepsOf(run)}` : run.id;
    const curve = curves.get(shape) ?? { run, ids: [], isWhole };
    curve.ids.push(run.id);
    curves.set(shape, curve);
  }
  return [...curves.values()];
}
