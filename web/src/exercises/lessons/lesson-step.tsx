import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { type JobTable, tableOf } from '../../../../wasm/src/jobs/job-table.ts';
import { StateFigure } from '../../explain/state-figure.tsx';
import { JobEditor } from '../../jobs/job-editor.tsx';
import { Button } from '../../ui/button.tsx';
import { LiveFigure } from '../live-figure.tsx';
import { JobFacts } from '../question/job-facts.tsx';
import { jobsOf, type Step } from './content.ts';
import { Prose } from './prose.tsx';
import { QuestionOfStep } from './step-question.tsx';

interface LessonStepProps {
  readonly step: Step;
  readonly isDone: boolean;
  readonly onDone: () => void;
}

/** Once the question is answered, the step's jobs are the student's to play with. */
function Playground({ step, original }: { readonly step: Step; readonly original: JobTable }): JSX.Element {
  const [jobs, setJobs] = useState(original);
  const [isEditing, setEditing] = useState(false);
  return (
    <>
      {step.lanesAfter.length > 0 && (
        <LiveFigure
          jobs={jobs}
          lanes={step.lanesAfter}
          withWaiting={step.withWaiting}
          withoutCosts={step.withoutCosts}
        />
      )}
      {step.stateAfter && <StateFigure jobs={jobs} {...step.stateAfter} />}
      <details class="rule" onToggle={(event) => setEditing(event.currentTarget.open)}>
        <summary>Change the jobs and watch</summary>
        {isEditing && (
          <div class="lesson-editor">
            <JobEditor jobs={jobs} onChange={(edited) => setJobs(edited)}>
              <Button disabled={jobs === original} onClick={() => setJobs(original)}>
                Reset
              </Button>
            </JobEditor>
          </div>
        )}
      </details>
    </>
  );
}

export function LessonStep({ step, isDone, onDone }: LessonStepProps): JSX.Element {
  const original = useMemo(() => tableOf(jobsOf(step)), [step]);
  return (
    <>
      {step.text.map((text) => (
        <p key={text} class="prose">
          <Prose text={text} />
        </p>
      ))}
      <div class="card stack">
        {step.question.type !== 'exercise' && <JobFacts jobs={jobsOf(step)} />}
        {step.lanes.length > 0 && <LiveFigure jobs={original} lanes={step.lanes} withoutCosts />}
        <QuestionOfStep step={step} onDone={onDone} />
      </div>
      {isDone && (
        <>
          <p class="prose">
            <Prose text={step.moral} />
          </p>
          <Playground step={step} original={original} />
        </>
      )}
    </>
  );
}
