import { checkOptions, listPolicies } from '../../engine/policies.ts';
import { OptionError } from '../../errors.ts';
import { approximate, quote } from '../../jobs/quantity.ts';
import { listed } from '../../text/wording.ts';
import { checkRecipe, type GeneratorInfo, listGenerators } from '../../workloads/generators.ts';
import { isRandom } from '../../workloads/recipe.ts';
import { checkFormula } from '../formula.ts';
import { rangeFault, SEEDS_RANGE } from '../ranges.ts';
import { LOWER_BOUND, OPTIMUM, optionsAt, recipeAt, type SweepPlan, trialsOf, variablesOf } from './plan.ts';

const MOST_VALUES = 50;

/** Throws an OptionError that lists the generators. */
export function generatorNamed(id: string): GeneratorInfo {
  const generators = listGenerators();
  const found = generators.find((generator) => generator.id === id);
  if (found) return found;
  throw new OptionError(
    `there is no generator ${quote(id)}; choose from ${generators.map((each) => each.id).join(', ')}`,
  );
}

function checkVariable({ recipe, vary, values }: SweepPlan, generator: GeneratorInfo): void {
  const variables = variablesOf(generator);
  if (!variables.includes(vary)) {
    throw new OptionError(
      `vary: with ${generator.id} it must be ${listed(variables, 'or')}, not ${quote(vary)}`,
    );
  }
  const [other = '', needed] = generator.options.find(({ name }) => name === vary)?.onlyWith.split('=') ?? [];
  const chosen = recipe.options[other] ?? generator.options.find(({ name }) => name === other)?.fallback;
  if (needed && other !== 'policy' && chosen !== needed) {
    throw new OptionError(`vary: ${vary} changes nothing unless ${other} is ${needed}`);
  }
  if (values.length === 0 || values.length > MOST_VALUES) {
    throw new OptionError(`values: from 1 to ${MOST_VALUES} are needed, such as 2,4,8`);
  }
}

function checkPolicies({ policies, against, options }: SweepPlan): void {
  if (policies.length === 0) throw new OptionError('choose at least one policy');
  const used = against === OPTIMUM || against === LOWER_BOUND ? policies : [...policies, against];
  const ids = listPolicies().map(({ id }) => id);
  for (const id of used) {
    if (id === 'formula') checkFormula(options.formula ?? '');
    else if (!ids.includes(id))
      throw new OptionError(`there is no policy ${quote(id)}; choose from ${ids.join(', ')}`);
  }
}

/** The plan as it will run, with its values in order. Throws an OptionError before any work starts. */
export function checkedSweep(given: SweepPlan): SweepPlan {
  const generator = generatorNamed(given.recipe.generator);
  checkVariable(given, generator);
  checkPolicies(given);
  checkOptions(given.options);
  checkRecipe(given.recipe);
  const fault = rangeFault(SEEDS_RANGE, String(given.seeds));
  if (fault) throw new OptionError(`seeds: ${fault}`);
  const plan = { ...given, seeds: isRandom(generator) ? given.seeds : 1 };
  for (const trial of trialsOf(plan).slice(-plan.values.length)) {
    checkOptions(optionsAt(plan, trial.value));
    checkRecipe(recipeAt(plan, trial, plan.policies[0] ?? ''));
  }
  return {
    ...plan,
    values: [...new Set(plan.values)].sort((left, right) => approximate(left) - approximate(right)),
  };
}
