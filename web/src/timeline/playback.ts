import { untracked } from '@preact/signals';
import { roundToPixel } from './times.ts';
import type { Viewport } from './viewport.ts';

/** At the usual pace the cursor crosses the window in this long. */
const CROSSING_MS = 12_000;
/** A tab that comes back from the background goes on from where it was. */
const LONGEST_FRAME_MS = 200;

/** Moves the cursor until it reaches the end. Returns the function that stops it. */
export function play(viewport: Viewport): () => void {
  let time = untracked(() => {
    const cursor = viewport.cursor.value;
    if (cursor === undefined) return viewport.window.value.from;
    return cursor < viewport.extent.value.to ? cursor : viewport.extent.value.from;
  });
  let lastFrame: number | undefined;
  let request = requestAnimationFrame(function advance(now) {
    const window = viewport.window.value;
    const elapsed = Math.min(LONGEST_FRAME_MS, now - (lastFrame ?? now));
    const end = viewport.extent.value.to;
    lastFrame = now;
    time += ((window.to - window.from) * viewport.pace.value * elapsed) / CROSSING_MS;
    viewport.moveCursor(Math.min(end, roundToPixel(time, { ...window, pixels: 20 * window.pixels })));
    if (time >= end) viewport.playing.value = false;
    else request = requestAnimationFrame(advance);
  });
  return () => cancelAnimationFrame(request);
}
