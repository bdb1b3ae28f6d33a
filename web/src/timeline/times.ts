import type { TimeWindow } from '../../../wasm/src/engine/pictures.ts';
import { readable } from '../ui/format.ts';

/** The nearest round number that lies within a pixel of the time. */
export function roundToPixel(time: number, { from, to, pixels }: TimeWindow): number {
  const exponent = Math.ceil(Math.log10((to - from) / pixels));
  return Number(`${Math.round(time / 10 ** exponent)}e${exponent}`);
}

/** A time with as many decimals as it takes to tell apart times that are `step` apart, and at least two. */
export function timeText(time: number, step: number): string {
  if (Math.abs(time) >= 1e15) return time.toExponential();
  if (step >= 0.01) return readable(time);
  return String(Number(time.toFixed(Math.min(100, Math.ceil(-Math.log10(step))))));
}
