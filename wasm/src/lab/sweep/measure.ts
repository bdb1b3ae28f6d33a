import { group } from 'd3-array';
import { Instance } from '../../engine/instance.ts';
import { borrow } from '../../engine/native.ts';
import { LimitError, OptionError } from '../../errors.ts';
import { approximate, type Quantity } from '../../jobs/quantity.ts';
import { findOptimum } from '../../optimum/optimum.ts';
import { provenBounds } from '../../optimum/proven-bounds.ts';
import { generateJobs } from '../../workloads/generators.ts';
import { parseRecipe, recipeText } from '../../workloads/recipe.ts';
import { ratioOf } from '../ratio.ts';
import { LOWER_BOUND, OPTIMUM, optionsAt, recipeAt, type SweepPlan, type Trial } from './plan.ts';

interface Ratio {
  readonly ratio: number;
  /** Whether it is to the proved optimum. */
  readonly isProved: boolean;
  /** The policy's proven bound on this instance, if it has one. */
  readonly bound?: number;
}

export type Measurement = Trial & { readonly policy: string } & (Ratio | { readonly error: string });

/** Counted in the solver's steps, not in time, so that every machine gives the same data. */
const SOLVER_WORK = { [OPTIMUM]: 20_000_000, [LOWER_BOUND]: 500_000 };

function referenceCost(
  instance: Instance,
  { against, options }: SweepPlan,
): { cost: Quantity; isProved: boolean } {
  if (against !== OPTIMUM && against !== LOWER_BOUND) {
    return { cost: instance.summarize(against, options).weightedFlowTime, isProved: false };
  }
  const { lower, proved } = findOptimum(instance, { work: SOLVER_WORK[against] });
  return { cost: lower, isProved: proved };
}

/** A limit spoils the points that it touches, and the rest of the sweep goes on. */
function orFailed(trial: Trial, policies: readonly string[], measure: () => Measurement[]): Measurement[] {
  try {
    return measure();
  } catch (error) {
    if (!(error instanceof LimitError || error instanceof OptionError)) throw error;
    return policies.map((policy) => ({ ...trial, policy, error: error.message }));
  }
}

function measureOn(instance: Instance, plan: SweepPlan, trial: Trial, policies: string[]): Measurement[] {
  const options = optionsAt(plan, trial.value);
  const { cost, isProved } = referenceCost(instance, plan);
  // A rival on a faster machine can beat the optimum, so the bounds say nothing about the ratio to it.
  const isRivalFast = !(plan.against in SOLVER_WORK) && approximate(plan.options.speed ?? '1') > 1;
  const bounds = isRivalFast ? {} : provenBounds(instance, options);
  return policies.flatMap((policy) =>
    orFailed(trial, [policy], () => {
      const ratio = ratioOf(instance.summarize(policy, options).weightedFlowTime, cost);
      const bound = bounds[policy];
      return [{ ...trial, policy, ratio, isProved, bound: bound && approximate(bound.ratio) }];
    }),
  );
}

/** One measurement for each policy of a checked plan. */
export function measureTrial(plan: SweepPlan, trial: Trial): Measurement[] {
  const byRecipe = group(plan.policies, (policy) => recipeText(recipeAt(plan, trial, policy)));
  return [...byRecipe].flatMap(([recipe, policies]) =>
    orFailed(trial, policies, () =>
      borrow(new Instance(generateJobs(parseRecipe(recipe))), (instance) =>
        measureOn(instance, plan, trial, policies),
      ),
    ),
  );
}
