import { effect } from '@preact/signals';
import { THEME_QUERIES } from './theme.ts';

/** A canvas that is scrolled out of sight is drawn once things have been still for this long. */
const UNSEEN_DELAY_MS = 200;

/** Decides when a canvas is drawn: once in the next frame, whatever has changed and however often. */
export class Painter {
  private draw: (() => void) | undefined;
  private stopFollowing: (() => void) | undefined;
  private frameRequest = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isSeen = true;
  private isStale = false;

  /** Returns the function that ends the work. */
  attach(canvas: HTMLCanvasElement): () => void {
    const observer = new IntersectionObserver((entries) => {
      this.isSeen = entries.at(-1)?.isIntersecting ?? true;
      if (this.isSeen && this.isStale) this.paint();
    });
    observer.observe(canvas);
    for (const query of THEME_QUERIES) query.addEventListener('change', this.paint);
    return () => {
      observer.disconnect();
      for (const query of THEME_QUERIES) query.removeEventListener('change', this.paint);
      this.cancel();
      this.stopFollowing?.();
    };
  }

  /** It is called again whenever a signal that it read has changed. */
  use(draw: () => void): void {
    this.draw = draw;
    this.request();
  }

  private cancel(): void {
    cancelAnimationFrame(this.frameRequest);
    clearTimeout(this.timer);
    this.frameRequest = 0;
  }

  private request(): void {
    // A request that stands is not renewed: from within a frame, that would put it off to the next, for ever.
    if (this.frameRequest !== 0) return;
    this.cancel();
    this.isStale = true;
    if (this.isSeen) this.frameRequest = requestAnimationFrame(this.paint);
    else this.timer = setTimeout(this.paint, UNSEEN_DELAY_MS);
  }

  private readonly paint = (): void => {
    let isDrawn = false;
    this.cancel();
    this.isStale = false;
    this.stopFollowing?.();
    // The first run draws, and learns which signals matter. The second only asks for another.
    this.stopFollowing = effect(() => {
      if (isDrawn) this.request();
      else this.draw?.();
      isDrawn = true;
    });
  };
}
