import type { ComponentChildren, JSX } from 'preact';
import { useId, useState } from 'preact/hooks';
import { exactly } from '../../../../wasm/src/exercises/answer.ts';
import { notifyError } from '../../app/notices.ts';
import { Button } from '../../ui/button.tsx';
import { engine } from '../engine.ts';
import { LooseQuestion } from '../question/question-card.tsx';
import { jobsOf, type Step, type StepQuestion } from './content.ts';
import { Prose } from './prose.tsx';

interface Props<Type> {
  readonly question: StepQuestion<Type>;
  readonly onDone: () => void;
}

interface Reply {
  readonly isRight: boolean;
  readonly heading: string;
  readonly text: string;
}

function Replies({
  reply,
  children,
}: {
  readonly reply?: Reply;
  readonly children?: ComponentChildren;
}): JSX.Element {
  return (
    <div class="stack help" aria-live="polite">
      {reply && (
        <p class={reply.isRight ? 'callout done' : 'callout error'}>
          <strong>{reply.heading}.</strong> <Prose text={reply.text} />
        </p>
      )}
      {children}
    </div>
  );
}

function Choice({ question, onDone }: Props<'choice'>): JSX.Element {
  const group = useId();
  const [chosen, setChosen] = useState<StepQuestion<'choice'>['options'][number]>();
  const [reply, setReply] = useState<Reply>();

  function check(event: Event): void {
    event.preventDefault();
    const isRight = chosen?.isRight ?? false;
    setReply({
      isRight,
      heading: isRight ? 'Right' : 'Not yet',
      text: chosen?.why ?? 'Choose an answer first.',
    });
    if (isRight) onDone();
  }

  return (
    <form class="stack" onSubmit={check}>
      <fieldset class="choices">
        <legend class="task">
          <Prose text={question.ask} />
        </legend>
        {question.options.map((option) => (
          <label key={option.text}>
            <input type="radio" name={group} checked={option === chosen} onChange={() => setChosen(option)} />
            <Prose text={option.text} />
          </label>
        ))}
      </fieldset>
      <Replies reply={reply} />
      <div class="row">
        <Button type="submit" kind={reply?.isRight ? 'plain' : 'primary'}>
          Check
        </Button>
      </div>
    </form>
  );
}

async function replyTo(
  typed: string,
  answer: string,
  { slips, hint }: StepQuestion<'number'>,
): Promise<Reply> {
  const isRight = await engine.typedEquals(typed, answer);
  if (isRight) return { isRight, heading: 'Right', text: '' };
  if (isRight === null)
    return { isRight: false, heading: 'That is not a number', text: 'Write it like 12, 11.5 or 23/2.' };
  for (const [slip, text] of Object.entries(slips)) {
    if (await engine.typedEquals(typed, slip)) return { isRight, heading: 'Not yet', text };
  }
  return { isRight, heading: 'Not yet', text: hint };
}

function NumberQuestion({
  question,
  answer,
  onDone,
}: Props<'number'> & { readonly answer: string }): JSX.Element {
  const id = useId();
  const [typed, setTyped] = useState('');
  const [reply, setReply] = useState<Reply>();

  function show(next: Reply): void {
    setReply(next);
    if (next.isRight) onDone();
  }

  function check(event: Event): void {
    event.preventDefault();
    replyTo(typed, answer, question).then(show, (error) => notifyError('Could not check the answer', error));
  }

  return (
    <form class="stack" onSubmit={check}>
      <label class="task" for={id}>
        <Prose text={question.ask} />
      </label>
      <div class="row">
        <input
          id={id}
          type="text"
          class="entry"
          autocomplete="off"
          value={typed}
          onInput={(event) => setTyped(event.currentTarget.value)}
        />
        <Button type="submit" kind={reply?.isRight ? 'plain' : 'primary'}>
          Check
        </Button>
        {reply?.isRight === false && (
          <Button
            onClick={() =>
              show({ isRight: true, heading: `The answer is ${exactly(answer)}`, text: question.hint })
            }
          >
            Show the answer
          </Button>
        )}
        <small class="muted">Exact, or to within 0.01.</small>
      </div>
      <Replies reply={reply} />
    </form>
  );
}

export function QuestionOfStep({
  step,
  onDone,
}: {
  readonly step: Step;
  readonly onDone: () => void;
}): JSX.Element {
  const { question } = step;
  if (question.type === 'choice') return <Choice question={question} onDone={onDone} />;
  if (question.type === 'number') {
    return <NumberQuestion question={question} answer={step.facts[question.answer] ?? ''} onDone={onDone} />;
  }
  const recipe = {
    kind: question.kind,
    policy: question.policy,
    level: 1,
    seed: 1,
    jobs: jobsOf(step),
  } as const;
  return <LooseQuestion recipe={recipe} onRight={onDone} onReveal={onDone} />;
}
