import { type GeneratorOption, generateJobs, listGenerators } from '../../workloads/generators.ts';
import { jobsCsv } from '../../writers/jobs.ts';
import { defineCommand, type Flag } from '../command.ts';
import { definitions } from '../help.ts';

const VALUE_NAMES = { whole: 'N', number: 'X', choice: 'NAME', text: 'TEXT' } as const;

function flagOf({ label, kind, choices, onlyWith }: GeneratorOption): Flag {
  const condition = onlyWith ? `, with --${onlyWith.replace('=', ' ')}` : '';
  return {
    value: VALUE_NAMES[kind],
    help: `${label}${condition}${kind === 'choice' ? `: ${choices.join(', ')}` : ''}.`,
  };
}

function describeGenerators(): string {
  const entries = listGenerators().map(({ id, summary, options }) => {
    const defaults = options.map(({ name, fallback }) => `--${name}=${fallback}`);
    return [id, `${summary} ${defaults.join(' ')}`] as const;
  });
  return `Generators, with their options and defaults:\n${definitions(entries)}`;
}

export default defineCommand({
  summary:
    'Print the jobs of the generator NAME as CSV. The same options and seed always give the same jobs.',
  operands: ['NAME'],
  // The core lists the options, and it is only loaded once the command has been chosen.
  get flags(): Record<string, Flag> {
    const options = listGenerators().flatMap((generator) => generator.options);
    return Object.fromEntries(options.map((option) => [option.name, flagOf(option)]));
  },
  details: describeGenerators,
  run({ operands: [generator = ''], flags, out }) {
    const options = Object.fromEntries(Object.entries(flags).map(([name, value]) => [name, String(value)]));
    if (options.policy) options.policy = options.policy.toLowerCase();
    out.write(jobsCsv(generateJobs({ generator, options })));
  },
});
