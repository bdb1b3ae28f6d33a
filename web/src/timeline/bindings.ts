import { approximate } from '../../../wasm/src/jobs/quantity.ts';
import { changeSettings, setting } from '../app/store.ts';
import type { TimeRange, ViewportBindings } from './viewport.ts';

/** The zoom and the cursor as the settings `zoom` and `t`, so that a link restores them. */
export const IN_SETTINGS: Required<ViewportBindings> = {
  zoom: {
    get value(): TimeRange | undefined {
      const [from = Number.NaN, to = Number.NaN] = setting('zoom')?.split(',').map(approximate) ?? [];
      return Number.isFinite(to - from) && from < to ? { from, to } : undefined;
    },
    set value(range) {
      changeSettings({ zoom: range && roundedEnds(range).join() }, { quiet: true });
    },
  },
  cursor: {
    get value(): number | undefined {
      const time = approximate(setting('t') || 'none');
      return Number.isFinite(time) ? time : undefined;
    },
    set value(time) {
      changeSettings({ t: time?.toString() }, { quiet: true });
    },
  },
};

/** No more digits than a screen can show, to keep links short. */
function roundedEnds({ from, to }: TimeRange): number[] {
  const digits = Math.min(17, 6 + Math.ceil(Math.log10(to / (to - from))));
  return [from, to].map((time) => Number(time.toPrecision(digits)));
}
