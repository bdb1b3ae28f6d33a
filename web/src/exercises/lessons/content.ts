// Lessons are the files of web/lessons, in the order of their names. docs/exercise-formats.md describes them.
import * as schema from 'valibot';
import { KINDS } from '../../../../wasm/src/exercises/types.ts';
import { defaultName, type Job } from '../../../../wasm/src/jobs/job-table.ts';

const TEXT = schema.string();
const TEXTS = schema.array(TEXT);
const TEXT_BY_KEY = schema.record(TEXT, TEXT);

const QUESTION = schema.variant('type', [
  schema.strictObject({
    type: schema.literal('number'),
    ask: TEXT,
    answer: TEXT,
    hint: TEXT,
    slips: TEXT_BY_KEY,
  }),
  schema.strictObject({
    type: schema.literal('choice'),
    ask: TEXT,
    options: schema.array(
      schema.strictObject({ text: TEXT, why: TEXT, isRight: schema.optional(schema.boolean()) }),
    ),
  }),
  schema.strictObject({ type: schema.literal('exercise'), kind: schema.picklist(KINDS), policy: TEXT }),
]);

const STEP = schema.strictObject({
  text: TEXTS,
  jobs: TEXT,
  lanes: schema.optional(TEXTS, []),
  lanesAfter: schema.optional(TEXTS, []),
  withoutCosts: schema.optional(schema.boolean()),
  withWaiting: schema.optional(schema.boolean()),
  stateAfter: schema.optional(schema.strictObject({ policy: TEXT, time: TEXT })),
  question: QUESTION,
  moral: TEXT,
  facts: TEXT_BY_KEY,
});

const LESSON = schema.strictObject({ id: TEXT, title: TEXT, summary: TEXT, steps: schema.array(STEP) });

export type Lesson = schema.InferOutput<typeof LESSON>;
export type Step = schema.InferOutput<typeof STEP>;
export type StepQuestion<Type> = Extract<Step['question'], { type: Type }>;

const FILES = import.meta.glob('../../../lessons/*.json', { eager: true, import: 'default' });

export const LESSONS: readonly Lesson[] = Object.keys(FILES)
  .sort(new Intl.Collator('en', { numeric: true }).compare)
  .map((path) => schema.parse(LESSON, FILES[path]));

export function jobsOf({ jobs }: Step): Job[] {
  return jobs.split(';').map((job, row, all) => {
    const [release = '', processing = '', weight = ''] = job.split(',');
    return { name: defaultName(row, all.length), release, processing, weight };
  });
}
