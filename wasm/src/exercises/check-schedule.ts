import { least } from 'd3-array';
import { Instance } from '../engine/instance.ts';
import { borrow, type Fallible, native, unwrap } from '../engine/native.ts';
import { checkOptions, type PolicyOptions } from '../engine/policies.ts';
import { InputError } from '../errors.ts';
import { eachJob, type JobTable, jobAt } from '../jobs/job-table.ts';
import { approximate, numberFault, type Quantity, quote } from '../jobs/quantity.ts';
import { exactValue } from '../readers/exact-value.ts';
import { parseNumberCell } from '../readers/number-cell.ts';
import { readColumns } from '../readers/table/read-columns.ts';
import { NO_UNIT } from '../readers/units.ts';
import { faultSentence } from './schedule-fault.ts';
import type { ScheduleFault } from './types.ts';

export interface HandMadeSlice {
  readonly line: number;
  readonly name: string;
  readonly start: Quantity;
  readonly end: Quantity;
  readonly rate: Quantity;
}

export interface ScheduleCheck {
  readonly feasible: boolean;
  /** Null when the schedule is not feasible. */
  readonly weightedFlowTime: Quantity | null;
  /** The first time at which it differs from the policy's. Null if it never does, or no policy is named. */
  readonly departsAt: Quantity | null;
  readonly reason?: string;
}

interface Bindings {
  checkSchedule(
    instance: Instance['handle'],
    slices: string,
    policy: string,
    options: PolicyOptions,
  ): Fallible<{ fault: ScheduleFault | null; weightedFlowTime: Quantity; departsAt: Quantity | null }>;
}

const TITLES = {
  job: ['name', 'process', 'task', 'pid', 'id'],
  start: ['from', 'begin', 'start time'],
  end: ['to', 'finish', 'stop', 'end time'],
  rate: ['share'],
};
const IDLE = /^(?:idle|-+)$/i;
const SHARED_NAME = -1;

/** A negative number is read too: it makes the schedule infeasible, not unreadable. */
function numberIn(text: string, line: number, column: string): Quantity {
  const faultOf = (number: string): string | undefined =>
    numberFault('release', number.replace(/^-(?=[\d.])/, ''));
  if (!faultOf(text)) return text;
  const cell = parseNumberCell(text);
  if (cell?.isAmbiguous) {
    throw new InputError(`${quote(text)} has two readings; write it with a point or with no mark`, {
      line,
      column,
    });
  }
  const isPercentage = cell?.unit === '%' && column === 'rate' && /^[\d.]+$/.test(cell.plain);
  const plain = isPercentage ? `${cell.plain}e-2` : cell?.unit === NO_UNIT ? cell.plain : text;
  const fault = faultOf(plain);
  if (fault) throw new InputError(fault, { line, column });
  return plain;
}

/** Reads a table with the columns job, start, end and perhaps rate. */
export function readSchedule(input: Uint8Array): HandMadeSlice[] {
  return readColumns(input, TITLES, ['rate']).map(({ line, cells }) => {
    if (cells.job === '')
      throw new InputError("a job's name is needed, but the cell is empty", { line, column: 'job' });
    return {
      line,
      name: cells.job,
      start: numberIn(cells.start, line, 'start'),
      end: numberIn(cells.end, line, 'end'),
      rate: numberIn(cells.rate || '1', line, 'rate'),
    };
  });
}

/** Finds a row by its name, in another letter case too when that is not ambiguous. */
function rowFinder(jobs: JobTable): (slice: HandMadeSlice) => number | undefined {
  const [exact, anyCase] = [new Map<string, number>(), new Map<string, number>()];
  let row = 0;
  for (const { name } of eachJob(jobs)) {
    exact.set(name, exact.has(name) ? SHARED_NAME : row);
    anyCase.set(name.toLowerCase(), anyCase.has(name.toLowerCase()) ? SHARED_NAME : row);
    row++;
  }
  return ({ name, line }) => {
    if (exact.get(name) === SHARED_NAME) {
      throw new InputError(`more than one job is named ${quote(name)}; give each its own name`, {
        line,
        column: 'job',
      });
    }
    const found = exact.get(name) ?? anyCase.get(name.toLowerCase());
    return found === SHARED_NAME ? undefined : found;
  };
}

/** Judges a hand-made schedule on a machine of the options' speed, and compares it with a policy's. */
export function checkSchedule(
  jobs: JobTable,
  slices: readonly HandMadeSlice[],
  policy = '',
  options: PolicyOptions = {},
): ScheduleCheck {
  const rowOf = rowFinder(jobs);
  const strangers = slices.filter((slice) => rowOf(slice) === undefined && !IDLE.test(slice.name));
  const text = slices
    .filter((slice) => rowOf(slice) !== undefined)
    .map((slice) => `${rowOf(slice)} ${slice.start} ${slice.end} ${slice.rate}\n`)
    .join('');
  const { fault, weightedFlowTime, departsAt } = borrow(new Instance(jobs), ({ handle }) =>
    unwrap(native<Bindings>().checkSchedule(handle, text, policy, checkOptions(options))),
  );
  const [stranger] = strangers;
  const reason = stranger
    ? `Line ${stranger.line} runs ${quote(stranger.name)}, and no job has that name.`
    : fault && faultSentence(fault, jobAt(jobs, fault.row).name);
  if (!reason) return { feasible: true, weightedFlowTime, departsAt };
  // No policy runs a job that does not exist.
  const departures = [
    ...(policy ? strangers.map(({ start }) => exactValue(start).toFraction()) : []),
    ...(departsAt ? [departsAt] : []),
  ];
  return {
    feasible: false,
    weightedFlowTime: null,
    departsAt: least(departures, (time) => approximate(time)) ?? null,
    reason,
  };
}
