import { approximate, type Quantity } from '../jobs/quantity.ts';

export interface Bounds {
  readonly lower: Quantity;
  readonly upper: Quantity;
  readonly proved: boolean;
}

/** The least and the most that a cost can be, as a multiple of the optimum. Only a faster machine can beat that. */
export function ratioRange(cost: Quantity, { lower, upper }: Bounds, isFaster = false): [number, number] {
  const least = approximate(cost) / approximate(upper);
  return [isFaster ? least : Math.max(1, least), approximate(cost) / approximate(lower)];
}

/** `1.24`, or `1.24–1.27`, rounded outwards, until the optimum is proved. */
export function ratioText(cost: Quantity, bounds: Bounds, isFaster = false): string {
  const [least, most] = ratioRange(cost, bounds, isFaster);
  if (bounds.proved) return most.toFixed(2);
  return `${(Math.floor(least * 100) / 100).toFixed(2)}–${(Math.ceil(most * 100) / 100).toFixed(2)}`;
}
