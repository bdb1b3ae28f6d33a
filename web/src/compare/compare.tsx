import './compare.css';
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { pageContenders, pageRunner } from '../app/page-runs.ts';
import { chosenPolicies } from '../app/policy-settings.ts';
import { type Contender, finishedRuns, type Results } from '../runs/run.ts';
import { RunStatus } from '../runs/run-status.tsx';
import { ArrivalLane } from '../timeline/arrival-lane.tsx';
import { IN_SETTINGS } from '../timeline/bindings.ts';
import { CursorWords } from '../timeline/cursor-words.tsx';
import { extentOf } from '../timeline/extent.ts';
import { Timeline } from '../timeline/timeline.tsx';
import { useViewport } from '../timeline/viewport.ts';
import { WaitingChart } from '../timeline/waiting-chart.tsx';
import { AfterPaint } from '../ui/after-paint.ts';
import { costsOf, type Line, linesOf } from './lines.ts';
import { PolicyLane } from './policy-lane.tsx';
import { ResultsTable } from './results-table.tsx';
import { type Bounds, OPTIMUM_ID, verdict } from './standing.ts';

function contenders(): readonly Contender[] {
  return chosenPolicies.value;
}

function Verdict({ results, bounds }: { results: Results; bounds: Bounds | undefined }): JSX.Element {
  const isComplete = results.entries.every(({ id, run, failure }) => run || failure || id === OPTIMUM_ID);
  const [subject, rest] = (isComplete && verdict(costsOf(results.entries), bounds)) || [];
  return (
    <p class="lead verdict" aria-live="polite">
      <b>{subject}</b>
      {rest ?? (chosenPolicies.value.length === 0 && 'Choose a policy to see how it schedules these jobs.')}
    </p>
  );
}

function noteOf({ id, ratio }: Line, bounds: Bounds | undefined): string | undefined {
  if (id === OPTIMUM_ID) return bounds?.proved ? 'proved' : 'not proved';
  return ratio && `${ratio}\u00a0× optimum`;
}

function Comparison({ results }: { readonly results: Results }): JSX.Element {
  const viewport = useViewport(extentOf(results), IN_SETTINGS);
  const bounds: Bounds | undefined = undefined;
  const lines = linesOf(results.entries, bounds);
  const runs = finishedRuns(results);
  const nameOf = (id: string): string => lines.find((line) => line.id === id)?.name ?? id;
  return (
    <>
      <Verdict results={results} bounds={bounds} />
      <figure class="comparison-figure">
        <Timeline viewport={viewport} jobs={results.jobs} runs={runs} keys="page">
          <ArrivalLane results={results} />
          {lines.map((line) => (
            <PolicyLane key={line.id} line={line} note={noteOf(line, bounds)} />
          ))}
          {runs.length > 0 && <WaitingChart runs={runs} nameOf={nameOf} />}
          <CursorWords runs={runs} nameOf={nameOf} />
        </Timeline>
        <figcaption class="caption">
          Each lane is one machine serving the same jobs. A job costs its weight for as long as it is released
          and unfinished, so a policy’s cost,{' '}
          <span class="math">
            Σ <var>w</var>·(<var>C</var> − <var>r</var>)
          </span>
          , is the area under its curve.
        </figcaption>
      </figure>
      <section class="stack results-section">
        <h2 id="results-heading">Results</h2>
        <AfterPaint>
          <ResultsTable lines={lines} jobs={results.jobs} provenBounds={{}} />
        </AfterPaint>
      </section>
    </>
  );
}

function Frame({ children }: { readonly children: JSX.Element | undefined }): JSX.Element {
  const phase = pageRunner.phase.value;
  const isOutdated = pageRunner.fault.value !== undefined || phase === 'cancelled';
  return (
    <div class={isOutdated ? 'compare outdated' : 'compare'} aria-busy={phase === 'working'}>
      {children}
    </div>
  );
}

export function Compare(): JSX.Element {
  useLayoutEffect(() => {
    pageContenders.value = contenders;
    return () => {
      pageContenders.value = undefined;
    };
  }, []);
  const results = pageRunner.results.value;
  return (
    <div class="compare-view">
      <RunStatus runner={pageRunner} />
      <Frame>{results && <Comparison results={results} />}</Frame>
    </div>
  );
}
