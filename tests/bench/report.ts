import { appendFileSync } from 'node:fs';

interface Row {
  what: string;
  measured: string;
  target: string;
  isMet: boolean;
}

/** Adds a row to the table that `npm run bench` prints. A missed target is shown, and is no failure. */
export function report({ what, measured, target, isMet }: Row): void {
  const line = `| ${what} | ${measured} | ${target} | ${isMet ? 'met' : 'missed'} |\n`;
  appendFileSync(new URL('../../build/bench.md', import.meta.url), line);
}

export function median(values: readonly number[]): number {
  return values.toSorted((left, right) => left - right)[values.length >> 1] ?? Number.NaN;
}

export function millisecondsOf(work: () => unknown): number {
  const began = performance.now();
  work();
  return performance.now() - began;
}

/** The median of several measurements, after one that warms the caches and the compiler. */
export function warmMedian(measure: () => number, runs = 5): number {
  measure();
  return median(Array.from({ length: runs }, measure));
}
