import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { formatQuantity, type Quantity } from '../../../wasm/src/jobs/quantity.ts';
import { readable } from './format.ts';

/** 17/3 as 5.67. The exact value is its tooltip, and takes its place when it is pressed. */
export function Amount({ value }: { readonly value: Quantity }): JSX.Element {
  const [inFull, setInFull] = useState(false);
  if (formatQuantity(value) === value) return <span class="amount">{readable(value)}</span>;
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
