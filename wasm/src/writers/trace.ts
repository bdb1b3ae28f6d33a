import { ROWS_PER_BATCH } from '../engine/schedule.ts';
import { jobAt } from '../jobs/job-table.ts';
import { approximate, type Quantity } from '../jobs/quantity.ts';
import { allResults, type Comparison, exactJobs, type Result } from '../report/comparison.ts';
import { jsonPieces } from './json-stream.ts';

const MACHINE_TRACK = 0;
const SECOND = 1e6;
/** Perfetto counts nanoseconds in 64 bits. */
const LATEST_MICROSECOND = 1e15;

type Clock = (time: Quantity) => number;

/** A unit of time is shown as a second, unless the schedule would then be too long or too short. */
function microsecondsPerUnit({ instance, options }: Comparison): number {
  const { lastRelease, totalWork } = instance.facts();
  const end =
    approximate(lastRelease) + approximate(totalWork) / Math.min(1, approximate(options.speed ?? '1'));
  let scale = SECOND;
  while (end * scale > LATEST_MICROSECOND) scale /= 1000;
  while (end * scale < SECOND) scale *= 1000;
  return scale;
}

function title(kind: 'process' | 'thread', name: string, pid: number, tid = MACHINE_TRACK): object {
  return { ph: 'M', name: `${kind}_name`, pid, tid, args: { name } };
}

function* arrivalEvents(comparison: Comparison, clock: Clock, pid: number): Generator<object> {
  yield title('process', 'Arrivals', pid);
  for (let first = 0; first < comparison.instance.jobCount; first += ROWS_PER_BATCH) {
    for (const { name, ...args } of exactJobs(comparison, first, ROWS_PER_BATCH)) {
      yield { ph: 'i', s: 't', name, pid, tid: MACHINE_TRACK, ts: clock(args.release), args };
    }
  }
}

/** Slices on one track must not overlap, so each job that shares the machine gets a track of its own. */
function* sliceEvents(
  { jobs }: Comparison,
  { label, policy, schedule }: Result,
  clock: Clock,
  pid: number,
): Generator<object> {
  yield title('process', label, pid);
  yield title('thread', 'machine', pid);
  const titled = new Set<number>();
  for (const { job, ...args } of schedule?.slices() ?? []) {
    const { name } = jobAt(jobs, job);
    const tid = args.rate === '1' ? MACHINE_TRACK : job + 1;
    if (tid !== MACHINE_TRACK && !titled.has(tid)) {
      titled.add(tid);
      yield title('thread', `${name}, sharing`, pid, tid);
    }
    const ts = clock(args.start);
    yield { ph: 'X', cat: policy, name, pid, tid, ts, dur: clock(args.end) - ts, args };
  }
}

function* events(comparison: Comparison, clock: Clock): Generator<object> {
  let pid = 1;
  yield* arrivalEvents(comparison, clock, pid);
  for (const result of allResults(comparison, 'slices')) {
    pid++;
    if ('error' in result) yield title('process', `${result.label}: ${result.error}`, pid);
    else yield* sliceEvents(comparison, result, clock, pid);
  }
}

/** The Chrome trace format, with a process for each policy. Each slice keeps its exact times as arguments. */
export function* chromeTrace(comparison: Comparison): Generator<string> {
  const scale = microsecondsPerUnit(comparison);
  const traceEvents = events(comparison, (time) => Math.round(approximate(time) * scale));
  yield* jsonPieces({ traceEvents, otherData: { microsecondsPerUnit: scale } });
  yield '\n';
}
