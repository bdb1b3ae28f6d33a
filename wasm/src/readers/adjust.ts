// The options that change jobs after they are read. All of it is exact.
import type Fraction from 'fraction.js';
import { InputError } from '../errors.ts';
import { cellsAt, type Job, type JobTable, jobCount } from '../jobs/job-table.ts';
import { type NumberField, numberFault } from '../jobs/quantity.ts';
import type { ReadOptions } from './options.ts';
import { TableBuilder } from './table-builder.ts';
import { exactValue } from './units.ts';

function* values(jobs: JobTable, field: NumberField): Generator<Fraction> {
  for (let row = 0; row < jobCount(jobs); row++) yield exactValue(cellsAt(jobs, row)[field]);
}

function extent(jobs: JobTable, field: NumberField): { least: Fraction; most: Fraction } {
  let least = exactValue(cellsAt(jobs, 0)[field]);
  let most = least;
  for (const value of values(jobs, field)) {
    if (value.lt(least)) least = value;
    if (value.gt(most)) most = value;
  }
  return { least, most };
}

function replaced(jobs: JobTable, field: NumberField, newValue: (job: Job) => string): JobTable {
  const table = new TableBuilder();
  for (let row = 0; row < jobCount(jobs); row++) {
    const job = cellsAt(jobs, row);
    const value = newValue(job);
    const fault = numberFault(field, value);
    if (fault) throw new InputError(`the new ${field} of job ${row + 1} cannot be used: ${fault}`);
    table.addJob({ ...job, [field]: value });
  }
  return table.finish();
}

/** The weights of `jobs` are priorities, which may be 0 or negative. */
export function weightsFromPriorities(jobs: JobTable, urgent: 'high' | 'low', warnings: string[]): JobTable {
  const { least, most } = extent(jobs, 'weight');
  const shift = least.lt(1) ? least.neg().add(1) : least.mul(0);
  if (least.lt(1))
    warnings.push(`The weights were shifted up by ${shift.toFraction()}, so that the least is 1.`);
  return replaced(jobs, 'weight', ({ weight }) => {
    const priority = exactValue(weight);
    return (urgent === 'high' ? priority : most.add(least).sub(priority)).add(shift).toFraction();
  });
}

function weighedInversely(jobs: JobTable): JobTable {
  const { most } = extent(jobs, 'processing');
  return replaced(jobs, 'weight', ({ processing }) => {
    const { n: numerator, d: denominator } = most.div(exactValue(processing));
    return String((2n * numerator + denominator) / (2n * denominator));
  });
}

const LARGEST_DENOMINATOR = 10n ** 120n;

function atLoad(jobs: JobTable, load: string): JobTable {
  const { least, most } = extent(jobs, 'release');
  if (least.equals(most)) throw new InputError('the load cannot be set, because all releases are equal');
  let work = exactValue('0');
  for (const processing of values(jobs, 'processing')) {
    work = work.add(processing);
    if (work.d > LARGEST_DENOMINATOR)
      throw new InputError('the load cannot be set: the total work has too many digits');
  }
  const stretch = work.div(exactValue(load)).div(most.sub(least));
  return replaced(jobs, 'release', ({ release }) => exactValue(release).sub(least).mul(stretch).toFraction());
}

export function adjusted(read: JobTable, { weight, load }: ReadOptions): JobTable {
  let jobs = read;
  if (weight === 'one') jobs = replaced(jobs, 'weight', () => '1');
  if (weight === 'inverse-size') jobs = weighedInversely(jobs);
  return load === undefined ? jobs : atLoad(jobs, load);
}
