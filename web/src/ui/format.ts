import { approximate, formatQuantity, type Quantity } from '../../../wasm/src/jobs/quantity.ts';
import { superscript } from '../../../wasm/src/text/wording.ts';

const THIN_SPACE = '\u202f';

/** As `formatQuantity`, with long numbers in groups of three digits. */
export function readable(value: Quantity | number): string {
  return formatQuantity(value).replace(/^-?\d{5,}/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, THIN_SPACE));
}

/** For a narrow place: no decimals from 100 000 on, and a power of ten from `powersFrom` on. */
export function brief(value: Quantity, powersFrom = 1e15): string {
  const size = approximate(value);
  if (size < powersFrom) return readable(size < 1e5 ? value : Math.round(size));
  const [digits, exponent = ''] = size.toExponential(3).split('e+');
  return `${digits}${THIN_SPACE}×${THIN_SPACE}10${superscript(exponent)}`;
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${readable(count)} ${count === 1 ? one : many}`;
}

/** An error's message, which starts in lower case to follow a colon, as a sentence of its own. */
export function sentence(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1) + (/[.?!]$/.test(text) ? '' : '.');
}
