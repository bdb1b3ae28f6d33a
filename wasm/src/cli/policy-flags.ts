import { checkOptions, listPolicies, type PolicyOptions } from '../engine/policies.ts';
import { OptionError } from '../errors.ts';
import { quote } from '../jobs/quantity.ts';
import { checkFormula } from '../lab/formula.ts';
import { suggestion } from '../text/wording.ts';
import type { Flags, FlagValues } from './command.ts';

const FORMULA = 'formula';

/** The flags of every command that runs a policy. Each command words its own `--policy`. */
export const POLICY_FLAGS = {
  speed: { value: 'S', help: "Work that the policy's machine does per unit of time. Default 1." },
  quantum: { value: 'Q', help: 'The length of a round-robin turn. Default 2.' },
  'rr-ties': {
    choices: ['arrival', 'preempted'],
    help: 'Who queues first when a job arrives as a turn ends. Default arrival.',
  },
  exact: { help: 'Keep policies that share the machine exact at any size.' },
  formula: { value: 'TEXT', help: 'A priority such as "w / remaining", for the policy with the id formula.' },
} as const satisfies Flags;

export function policyOptions(flags: FlagValues<typeof POLICY_FLAGS>): PolicyOptions {
  const { speed, quantum, exact, formula } = flags;
  if (formula !== undefined) checkFormula(formula);
  return checkOptions({ speed, quantum, rrTies: flags['rr-ties'], exact, formula });
}

/** Checks one id. Any letter case will do. */
export function policyId(text: string, options: PolicyOptions): string {
  const id = text.trim().toLowerCase();
  if (id === FORMULA) {
    if (options.formula === undefined) throw new OptionError('the policy formula needs --formula=TEXT');
    return id;
  }
  const policies = listPolicies();
  const ids = policies.map((policy) => policy.id);
  if (ids.includes(id)) return id;
  const namesake = policies.find(({ aliases }) => aliases.some((alias) => alias.toLowerCase() === id));
  const hint = namesake ? `; did you mean ${namesake.id}?` : suggestion(id, ids);
  throw new OptionError(`unknown policy ${quote(text)}${hint || '.'} The policies are ${ids.join(', ')}`);
}

/** The ids in `a,b,c` or `all`, each once, followed by `formula` when there is one. */
export function policyIds(text: string, options: PolicyOptions): string[] {
  const everyId = listPolicies().map(({ id }) => id);
  const ids = text.split(',').flatMap((word) => (word.trim() === 'all' ? everyId : policyId(word, options)));
  return [...new Set(options.formula === undefined ? ids : [...ids, FORMULA])];
}
