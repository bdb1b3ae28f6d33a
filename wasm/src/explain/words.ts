// The small pieces that sentences and figures share.
import { type JobTable, jobAt } from '../jobs/job-table.ts';
import { approximate, formatQuantity, type Quantity } from '../jobs/quantity.ts';
import { counted, listed, superscript } from '../text/wording.ts';
import type { BinId } from './types.ts';

export type NameOf = (row: number) => string;

export function namesIn(jobs: JobTable): NameOf {
  return (row) => jobAt(jobs, row).name;
}

const MOST_NAMES = 8;
const NAMES_OF_MANY = 5;
const SHORT_FRACTION = /^-?\d{1,6}\/\d{1,3}$/;
/** A denominator that divides this gives a decimal of at most four places. */
const SHORT_DECIMALS = 10_000;
const MOST_DIGITS = 15;

function shortDecimal(quantity: Quantity): string | undefined {
  const [numerator = '', denominator] = quantity.split('/');
  const isShort = denominator && numerator.length < 11 && SHORT_DECIMALS % Number(denominator) === 0;
  return isShort ? String(approximate(quantity)) : undefined;
}

/** For comparing by eye: 9/8 is `1.125`, and 17/3 is `5.67`. */
export function decimal(quantity: Quantity): string {
  return shortDecimal(quantity) ?? formatQuantity(quantity);
}

/** Two amounts, with as many digits as it takes to tell them apart. */
export function decimalPair(first: Quantity, second: Quantity): [string, string] {
  let pair: [string, string] = [decimal(first), decimal(second)];
  for (let digits = 4; first !== second && pair[0] === pair[1]; digits++) {
    if (digits > MOST_DIGITS) return [first, second];
    const precise = (quantity: Quantity): string => String(Number(approximate(quantity).toPrecision(digits)));
    pair = [precise(first), precise(second)];
  }
  return pair;
}

/** A time: exact whenever that is short, since a worked solution is checked against it. */
export function timeText(time: Quantity): string {
  if (SHORT_FRACTION.test(time)) return shortDecimal(time) ?? time;
  if (/^\d+$/.test(time)) return time;
  const value = approximate(time);
  return String(Number(value < 1 ? value.toPrecision(5) : value.toFixed(4)));
}

export function shareText(share: Quantity): string {
  return SHORT_FRACTION.test(share) || share === '1'
    ? share
    : `${Number((approximate(share) * 100).toPrecision(3))}%`;
}

/** `A`, `A and B`, or `A, B, C, D, E and 40 others`. */
export function nameList(rows: readonly number[], nameOf: NameOf, count = rows.length): string {
  if (count <= Math.min(MOST_NAMES, rows.length)) return listed(rows.map(nameOf));
  const named = rows.slice(0, NAMES_OF_MANY).map(nameOf);
  const others = count - named.length;
  return listed([...named, counted(others, 'other')]);
}

/** The kind's letter and the paper's i: `p2`, `d-1`, `w3`. */
export function binName({ kind, exponent }: BinId): string {
  return `${kind.charAt(0)}${exponent}`;
}

function powerOfTwo(exponent: number): Quantity {
  return exponent < 0 ? `1/${1n << BigInt(-exponent)}` : String(1n << BigInt(exponent));
}

/** `8`, `1/32` or `2¹⁷`. */
export function powerText(exponent: number): string {
  if (exponent >= -6 && exponent <= 13) return powerOfTwo(exponent);
  return `2${superscript(exponent)}`;
}

/** The jobs that a bin takes, such as `4 < p ≤ 8`. */
export function binRange({ kind, exponent }: BinId): string {
  if (kind === 'processing') return `${powerText(exponent)} < p ≤ ${powerText(exponent + 1)}`;
  if (kind === 'density') return `${powerText(exponent)} ≤ p/w < ${powerText(exponent + 1)}`;
  return `${powerText(exponent - 1)} ≤ w < ${powerText(exponent)}`;
}
