import Fraction from 'fraction.js';
import { describe, expect, test } from 'vitest';
import { Instance } from '../../wasm/src/engine/instance.ts';
import { borrow } from '../../wasm/src/engine/native.ts';
import { pose, typedEquals } from '../../wasm/src/exercises/question.ts';
import { Explainer } from '../../wasm/src/explain/explainer.ts';
import { binName } from '../../wasm/src/explain/words.ts';
import { tableOf } from '../../wasm/src/jobs/job-table.ts';
import { findOptimum } from '../../wasm/src/optimum/optimum.ts';
import { jobsOf, LESSONS } from '../../web/src/exercises/lessons/content.ts';

const NAMES = 'ABCDEFGH';

/** Works out a fact such as `cost srpt` or `score log-p 4 p2`. */
function truthOf(instance: Instance, fact: string): string | undefined {
  const [what = '', policy = '', ...rest] = fact.split(' ');
  const [first = '', last = ''] = [rest[0], rest.at(-1)];
  const row = NAMES.indexOf(last);
  const costOf = (id: string): Fraction => new Fraction(instance.summarize(id).weightedFlowTime);
  if (what === 'optimum') return findOptimum(instance).upper;
  const moment = () => borrow(new Explainer(instance, policy), (explainer) => explainer.momentAt(first));
  const homeOfJob = () => moment().state.bins.find(({ layers }) => layers.some(({ job }) => job === row));
  return borrow(instance.run(policy), (schedule) => {
    const slices = [...schedule.slices()];
    const facts: Record<string, () => unknown> = {
      cost: () => costOf(policy).toFraction(),
      ratio: () => costOf(policy).div(findOptimum(instance).upper).toFraction(),
      cheaper: () => costOf(policy).lt(costOf(first)),
      schedule: () => slices.map(({ job, start, end }) => `${NAMES[job]} ${start}-${end}`).join(', '),
      completion: () => schedule.outcomes(row, 1)[0]?.completion,
      flow: () => schedule.outcomes(row, 1)[0]?.flow,
      preempted: () => slices.filter(({ job }) => job === row).slice(0, -1)[0]?.end,
      waiting: () => schedule.waitingAt(Number(first)),
      'never-more-waiting': () =>
        borrow(instance.run(first), (other) =>
          Array.from({ length: 30 }, (_, time) => time).every(
            (time) => schedule.waitingAt(time) <= other.waitingAt(time),
          ),
        ),
      share: () => moment().decision.running.find(({ job }) => job === row)?.share,
      score: () => moment().state.bins.find(({ bin }) => binName(bin) === last)?.score,
      open: () =>
        moment()
          .state.bins.map(({ bin }) => binName(bin))
          .join(' '),
      bin: () => [homeOfJob()?.bin].map((bin) => bin && binName(bin)).join(),
      exponent: () => homeOfJob()?.bin.exponent,
      rounded: () => homeOfJob()?.layers.find(({ job }) => job === row)?.height,
    };
    return facts[what]?.()?.toString();
  });
}

test('lessons keep their ids and their steps, by which progress is stored', () => {
  expect(LESSONS.map(({ id, steps }) => `${id}:${steps.length}`).join(' ')).toBe(
    'flow-time:4 srpt:4 weights:4 greedy-trap:4 online:4 weight-bins:4 half-weight:4 density-bins:4 combined:4',
  );
});

describe.each(LESSONS)('$title', ({ steps }) => {
  test.each(steps.map((step, place) => ({ step, number: place + 1 })))(
    'step $number is true, and can be answered',
    ({ step }) => {
      const { facts, question } = step;
      borrow(new Instance(tableOf(jobsOf(step))), (instance) => {
        expect(Object.keys(facts)).not.toEqual([]);
        expect(Object.fromEntries(Object.keys(facts).map((fact) => [fact, truthOf(instance, fact)]))).toEqual(
          facts,
        );
        for (const lane of [...step.lanes, ...step.lanesAfter])
          expect(truthOf(instance, lane === 'optimum' ? lane : `cost ${lane}`)).toMatch(/^\d/);
      });
      if (question.type === 'number') {
        expect(Object.keys(facts)).toContain(question.answer);
        for (const slip of Object.keys(question.slips))
          expect(typedEquals(slip, facts[question.answer] ?? '')).toBe(false);
      } else if (question.type === 'choice') {
        expect(question.options.filter(({ isRight }) => isRight)).toHaveLength(1);
      } else {
        expect(pose({ ...question, level: 1, seed: 1, jobs: jobsOf(step) }).model).not.toEqual({});
      }
    },
  );
});
