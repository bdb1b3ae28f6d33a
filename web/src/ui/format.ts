import { formatQuantity, type Quantity } from '../../../wasm/src/jobs/quantity.ts';

const THIN_SPACE = '\u202f';

/** As `formatQuantity`, with long numbers in groups of three digits. */
export function readable(value: Quantity | number): string {
  return formatQuantity(value).replace(/^-?\d{5,}/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, THIN_SPACE));
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${readable(count)} ${count === 1 ? one : many}`;
}

/** An error's message, which starts in lower case to follow a colon, as a sentence of its own. */
export function sentence(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1) + (/[.?!]$/.test(text) ? '' : '.');
}
