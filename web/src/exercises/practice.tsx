import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { safeParse } from 'valibot';
import { RECIPE } from '../../../wasm/src/exercises/assignment.ts';
import { KIND_NAMES } from '../../../wasm/src/exercises/prompt.ts';
import type { Recipe } from '../../../wasm/src/exercises/types.ts';
import { changeSettings, setting } from '../app/store.ts';
import { Button } from '../ui/button.tsx';
import { freshSeed } from './engine.ts';
import { LooseQuestion } from './question/question-card.tsx';
import { RecipeFields } from './recipe-fields.tsx';

const FIRST: Recipe = { kind: 'draw', policy: 'srpt', level: 1, seed: 1 };

/** The `question` setting: kind, policy, level and seed, then round robin's quantum and tie rule. */
function recipeOf(text: string): Recipe | undefined {
  const [kind, policy, level, seed = '1', quantum, rrTies] = text.split(',');
  const result = safeParse(RECIPE, {
    kind,
    policy,
    level: Number(level),
    seed: Number(seed),
    quantum,
    rrTies,
  });
  return result.success ? result.output : undefined;
}

function show({ kind, policy, level, seed, quantum = '2', rrTies = 'arrival' }: Recipe): void {
  changeSettings({
    question: [kind, policy, level, seed, ...(policy === 'rr' ? [quantum, rrTies] : [])].join(','),
  });
}

export function Practice(): JSX.Element {
  const [solved, setSolved] = useState<ReadonlySet<string>>(new Set());
  const asked = setting('question');
  const linked = asked === undefined ? FIRST : recipeOf(asked);
  const recipe = linked ?? FIRST;
  const key = JSON.stringify(recipe);
  return (
    <>
      <h2>Practice</h2>
      {!linked && (
        <p class="callout warning" role="alert">
          The question in this link cannot be read, so here is another.
        </p>
      )}
      <RecipeFields recipe={recipe} onChange={show} />
      <section class="card stack" aria-labelledby="practice-question">
        <div class="section-head">
          <h3 id="practice-question">{KIND_NAMES[recipe.kind]}</h3>
          <small class="muted">
            No. {recipe.seed}
            {solved.size > 0 && ` · ${solved.size} solved`}
          </small>
        </div>
        <LooseQuestion key={key} recipe={recipe} onRight={() => setSolved(new Set([...solved, key]))}>
          <Button
            kind={solved.has(key) ? 'primary' : 'plain'}
            onClick={() => show({ ...recipe, seed: freshSeed() })}
          >
            New question
          </Button>
        </LooseQuestion>
      </section>
    </>
  );
}
