import Fraction from 'fraction.js';
import { describe, expect, test } from 'vitest';
import { Instance } from '../../wasm/src/engine/instance.ts';
import { borrow } from '../../wasm/src/engine/native.ts';
import { listPolicies } from '../../wasm/src/engine/policies.ts';
import { tableOf } from '../../wasm/src/jobs/job-table.ts';
import computed from '../cases/policies.json';
import published from '../cases/published.json';

const lowestTerms = (text) => new Fraction(text).toFraction();

describe.each([
  ['computed independently', computed],
  ['published', published],
])('schedules %s', (_, cases) => {
  test.each(cases)('$name', ({ jobs, options, expect: answers }) => {
    const table = tableOf(
      jobs.map(([release, processing, weight]) => ({ name: '', release, processing, weight })),
    );
    borrow(new Instance(table), (instance) => {
      for (const [policy, answer] of Object.entries(answers)) {
        borrow(instance.run(policy, { ...options, rrTies: options.rr_ties }), (schedule) => {
          expect([...schedule.completions()], policy).toEqual(answer.completions.map(lowestTerms));
          if (answer.weightedFlowTime) {
            expect(schedule.summary().weightedFlowTime, policy).toBe(answer.weightedFlowTime);
          }
          if (answer.slices) {
            const slices = [...schedule.slices()].map(({ job, start, end, rate }) => [job, start, end, rate]);
            expect(slices.sort(), policy).toEqual(answer.slices.toSorted());
          }
        });
      }
    });
  });
});

test('every policy with known answers is in the registry', () => {
  const ids = listPolicies().map(({ id }) => id);
  expect(ids).toEqual(expect.arrayContaining(Object.keys(computed[0].expect)));
});
