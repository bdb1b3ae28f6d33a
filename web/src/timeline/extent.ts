import { max } from 'd3-array';
import { approximate } from '../../../wasm/src/jobs/quantity.ts';
import { finishedRuns, type Results } from '../runs/run.ts';
import type { TimeRange } from './viewport.ts';

/** The axis starts at 0 unless more than this part of it would lie before the first release. */
const MOST_LEADING_IDLE = 0.3;

/** The stretch of time that shows these results whole. */
export function extentOf(results: Results | undefined): TimeRange {
  if (!results) return { from: 0, to: 1 };
  const { firstRelease, lastRelease, totalWork } = results.facts;
  const first = approximate(firstRelease);
  const to =
    max(finishedRuns(results), (run) => run.window.to) ??
    Math.max(approximate(lastRelease), first + approximate(totalWork));
  return { from: first > to * MOST_LEADING_IDLE ? first : 0, to };
}
