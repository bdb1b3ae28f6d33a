import type { Quantity } from '../../../wasm/src/jobs/quantity.ts';

function partsOf(value: Quantity): [numerator: bigint, denominator: bigint] {
  const [top = '', bottom = '1'] = value.split('/');
  const [whole = '', decimals = ''] = top.split('.');
  return [BigInt(whole + decimals), BigInt(bottom) * 10n ** BigInt(decimals.length)];
}

/** The sign of first − second, for fractions and plain decimals. A library for it would be 1% of the first download. */
export function compareExactly(first: Quantity, second: Quantity): number {
  const [[firstTop, firstBottom], [secondTop, secondBottom]] = [partsOf(first), partsOf(second)];
  return Math.sign(Number(firstTop * secondBottom - secondTop * firstBottom));
}
