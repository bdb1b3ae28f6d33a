import Fraction from 'fraction.js';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { formatQuantity, type Quantity } from '../../../wasm/src/jobs/quantity.ts';
import { readable } from './format.ts';

/** A fraction longer than this is no short decimal, and is not worth the arithmetic. */
const LONGEST_TESTED = 24;

export function isRounded(value: Quantity): boolean {
  const shown = formatQuantity(value);
  return (
    shown !== value &&
    (value.length > LONGEST_TESTED || /e/i.test(shown + value) || !new Fraction(shown).equals(value))
  );
}

/** 17/3 as 5.67. The exact value is its tooltip, and takes its place when it is pressed. */
export function Amount({ value }: { readonly value: Quantity }): JSX.Element {
  const [inFull, setInFull] = useState(false);
  if (!isRounded(value))
    return (
      <span class="amount" title={value.includes('/') ? value : undefined}>
        {readable(value)}
      </span>
    );
  return (
    <button
      type="button"
      class={inFull ? 'amount rounded in-full' : 'amount rounded'}
      title={value}
      aria-pressed={inFull}
      onClick={() => setInFull(!inFull)}
    >
      {inFull ? value : readable(value)}
    </button>
  );
}
