import { tickStep, ticks } from 'd3-array';
import type { JSX } from 'preact';
import { useTimeline } from './context.ts';
import { type Frame, Plot } from './plot.tsx';
import { TimelineRow } from './row.tsx';
import { labelLine } from './text.ts';
import { roundToPixel, timeText } from './times.ts';
import { clamp, type Viewport } from './viewport.ts';

const MOST_TICKS = 14;

function drawAxis(frame: Frame): void {
  const { pen, height, theme, xOf, window } = frame;
  const { from, to, pixels } = window;
  const room = theme.scale * (36 + 8 * timeText(to, (to - from) / 10).length);
  const count = clamp(pixels / room, 2, MOST_TICKS);
  const step = tickStep(from, to, count);
  const write = labelLine(frame, height - 10);
  pen.font = theme.smallFont;
  pen.fillStyle = theme.ruleStrong;
  pen.fillRect(xOf(from), height - 1, pixels, 1);
  for (const time of ticks(from, to, count)) {
    pen.fillStyle = theme.ruleStrong;
    pen.fillRect(Math.round(xOf(time)) - 0.5, height - 6, 1, 5);
    pen.fillStyle = theme.muted;
    write(timeText(time, step), xOf(time));
  }
}

function CursorFlag({ viewport }: { readonly viewport: Viewport }): JSX.Element | null {
  const time = viewport.cursor.value;
  const { from, to, pixels } = viewport.window.value;
  if (time === undefined || time < from || time > to) return null;
  const part = (time - from) / (to - from);
  return (
    <span class="cursor-flag" style={{ translate: `${-clamp(part * 100, 15, 85)}%` }}>
      <var>t</var> = {timeText(time, (10 * (to - from)) / pixels)}
    </span>
  );
}

/** The time scale. Pressing or dragging on it moves the cursor. */
export function Axis(): JSX.Element {
  const { viewport } = useTimeline();
  function moveCursor(event: PointerEvent): void {
    if (event.buttons !== 1 || event.shiftKey) return;
    const window = viewport.window.value;
    (event.target as Element).setPointerCapture(event.pointerId);
    viewport.playing.value = false;
    viewport.cursor.value = clamp(
      roundToPixel(viewport.timeAt(event.offsetX), window),
      window.from,
      window.to,
    );
  }
  return (
    <TimelineRow
      class="axis-row"
      label={
        <span class="muted">
          time <var>t</var>
        </span>
      }
    >
      <Plot
        class="axis"
        height={28}
        label="Time axis"
        draw={drawAxis}
        onPointerDown={moveCursor}
        onPointerMove={moveCursor}
      >
        <CursorFlag viewport={viewport} />
      </Plot>
    </TimelineRow>
  );
}
