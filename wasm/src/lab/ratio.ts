import { approximate, type Quantity } from '../jobs/quantity.ts';

export function ratioOf(cost: Quantity, rivalCost: Quantity): number {
  return approximate(cost) / approximate(rivalCost);
}

/** Rounded down, so that "at least this ratio" stays true. */
export function ratioFloor(ratio: number, decimals = 3): string {
  const scale = 10 ** decimals;
  return (Math.floor(ratio * scale * (1 + 4 * Number.EPSILON)) / scale).toFixed(decimals);
}
