import { Instance } from '../engine/instance.ts';
import { borrow, type Fallible, native, unwrap } from '../engine/native.ts';
import type { PolicyOptions } from '../engine/policies.ts';
import { type JobTable, tableOfBytes } from '../jobs/job-table.ts';
import type { Quantity } from '../jobs/quantity.ts';
import { type AdversaryPlan, adversaryRecipe } from './adversary-plan.ts';
import { ratioOf } from './ratio.ts';

interface Strike {
  /** When the stream starts: 1 or 2. */
  readonly strike: Quantity;
  /** What the two first jobs have left then. */
  readonly firstLeft: Quantity;
  readonly secondLeft: Quantity;
  readonly streamSize: Quantity;
}

export interface AdversaryGame extends Strike {
  /** The two first jobs, then the stream. */
  readonly jobs: JobTable;
  /** The order in which one who knew of the strike would have run them. */
  readonly hindsight: Int32Array;
  readonly cost: Quantity;
  readonly hindsightCost: Quantity;
  /** The ratio to the optimum is at least this. */
  readonly ratio: number;
}

interface Bindings {
  playAdversary(settings: [string, string][]): Fallible<Strike & { bytes: Uint8Array; rows: Uint32Array }>;
}

function costs(jobs: JobTable, policy: string, options: PolicyOptions | undefined, hindsight: Int32Array) {
  return borrow(new Instance(jobs), (instance) => ({
    cost: instance.summarize(policy, options).weightedFlowTime,
    hindsightCost: borrow(instance.runInOrder(hindsight), (schedule) => schedule.summary().weightedFlowTime),
  }));
}

/** Plays the adversary against a policy. Its jobs are those of the generator `adversary`. */
export function playAdversary(plan: AdversaryPlan): AdversaryGame {
  const settings = Object.entries(adversaryRecipe(plan).options);
  const { bytes, rows, ...strike } = unwrap(native<Bindings>().playAdversary(settings));
  const [jobs, hindsight] = [tableOfBytes(bytes), new Int32Array(rows.buffer)];
  const { cost, hindsightCost } = costs(jobs, plan.policy, plan.options, hindsight);
  return { ...strike, jobs, hindsight, cost, hindsightCost, ratio: ratioOf(cost, hindsightCost) };
}
