import type { TimeWindow } from '../../../wasm/src/engine/pictures.ts';
import { useAnswer } from '../worker/use-answer.ts';
import { useTimeline } from './context.ts';

/** A picture and the window that it was made for, which is all it takes to draw it in another. */
export interface Pictured<Picture> {
  readonly picture: Picture;
  readonly window: TimeWindow;
}

/**
 * The picture of the window in view, or of a recent one while that is being fetched. It is never one of
 * an earlier `source`. Without `fetch`, nothing is asked and the window is not followed.
 */
export function useDetail<Picture>(
  source: unknown,
  fetch: ((window: TimeWindow) => Promise<Picture>) | undefined,
): Pictured<Picture> | undefined {
  const { viewport } = useTimeline();
  const window = fetch && viewport.width.value > 0 ? viewport.window.value : undefined;
  const { value } = useAnswer(
    async () => (fetch && window ? { source, window, picture: await fetch(window) } : undefined),
    window ? [source, window] : [undefined, undefined],
  );
  return window && value?.source === source ? value : undefined;
}
