import { useSignal } from '@preact/signals';
import { max } from 'd3-array';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { TimeWindow } from '../../../wasm/src/engine/pictures.ts';
import type { Run } from '../runs/run.ts';
import { Amount } from '../ui/amount.tsx';
import { readable } from '../ui/format.ts';
import { useAnswer } from '../worker/use-answer.ts';
import { useTimeline } from './context.ts';
import { drawWaiting } from './draw-waiting.ts';
import { Plot } from './plot.tsx';
import { TimelineRow } from './row.tsx';
import { seriesStyle } from './theme.ts';
import { useDetail } from './use-detail.ts';

interface WaitingChartProps {
  readonly runs: readonly Run[];
  readonly nameOf: (id: string) => string;
}

interface LegendProps extends WaitingChartProps {
  readonly shaded: Run | undefined;
  readonly onChoose: (id: string) => void;
}

function Legend({ runs, nameOf, shaded, onChoose }: LegendProps): JSX.Element {
  const { viewport } = useTimeline();
  const time = viewport.cursor.value;
  const { value: weights } = useAnswer(
    () => (time === undefined ? undefined : Promise.all(runs.map((run) => run.ask.waitingAt(time)))),
    time === undefined ? [undefined, undefined] : [time, runs],
  );
  return (
    <div class="legend">
      {runs.map((run, position) => {
        const { colour, dashes } = seriesStyle(position);
        const weight = weights?.[position];
        return (
          <button key={run.id} type="button" aria-pressed={run === shaded} onClick={() => onChoose(run.id)}>
            <svg viewBox="0 0 24 6" aria-hidden="true" style={{ stroke: `var(--series-${colour})` }}>
              <path d="M0 3h24" stroke-width="2" stroke-dasharray={dashes.join(' ') || undefined} />
            </svg>
            {nameOf(run.id)}
            {weight !== undefined && <b>{readable(weight)}</b>}
          </button>
        );
      })}
    </div>
  );
}

function isWhole({ waiting }: Run): boolean {
  return waiting.low.every((low, piece) => low === waiting.high[piece]);
}

/** W(t) for each run. The area under the curve that is pointed at or chosen is shaded: it is that run's cost. */
export function WaitingChart({ runs: given, nameOf }: WaitingChartProps): JSX.Element {
  const { viewport } = useTimeline();
  const chosen = useSignal<string | undefined>(undefined);
  const runs = useMemo(() => given, [given.length, ...given]);
  const areWhole = useMemo(() => runs.map(isWhole), [runs]);
  const fetch = (window: TimeWindow) =>
    Promise.all(runs.map((run, position) => (areWhole[position] ? run.waiting : run.ask.waiting(window))));
  const detail = useDetail(runs, areWhole.every(Boolean) ? undefined : fetch);
  const pictures = detail?.picture ?? runs.map((run) => run.waiting);
  const withId = (id: string | undefined) => runs.find((run) => run.id === id);
  const shaded = withId(viewport.pointedRun.value) ?? withId(chosen.value) ?? runs[0];
  const words = runs.map(
    ({ id, waiting, summary }) =>
      `${nameOf(id)} peaks at ${readable(max(waiting.high) ?? 0)} and has area ${readable(summary.weightedFlowTime)}`,
  );
  return (
    <TimelineRow
      class="waiting-row"
      label={
        <span class="muted">
          waiting weight{' '}
          <span class="math">
            <var>W</var>(<var>t</var>)
          </span>
        </span>
      }
      aside={
        shaded && (
          <span class="area-note">
            <span class="muted">Shaded area, the cost of {nameOf(shaded.id)}:</span>{' '}
            <Amount value={shaded.summary.weightedFlowTime} />
          </span>
        )
      }
    >
      <Plot
        height={150}
        label={`Waiting weight over time. ${words.join('; ')}.`}
        draw={(frame) => drawWaiting(frame, pictures, shaded ? runs.indexOf(shaded) : 0)}
      />
      <Legend
        runs={runs}
        nameOf={nameOf}
        shaded={shaded}
        onChoose={(id) => {
          chosen.value = id;
        }}
      />
    </TimelineRow>
  );
}
