import type { PolicyOptions } from '../../../wasm/src/engine/policies.ts';
import type { Contender, Order } from './run.ts';

const rowOrderNumbers = new WeakMap<Int32Array, number>();
let lastNumber = 0;

/** A policy is given only the options that it reads, so that changing another neither reruns nor fails it. */
function optionsFor(id: string, { quantum, rrTies, formula, ...common }: PolicyOptions): PolicyOptions {
  if (id === 'rr') return { ...common, quantum, rrTies };
  return id === 'formula' ? { ...common, formula } : common;
}

export function idOf(contender: Contender): string {
  return typeof contender === 'string' ? contender : contender.id;
}

/** Undefined for a contender whose row order is not known yet. */
export function orderOf(contender: Contender, given: PolicyOptions): Order | undefined {
  if (typeof contender === 'string') {
    const options = optionsFor(contender, given);
    return { key: JSON.stringify([contender, options]), id: contender, options };
  }
  const { id, order: rows } = contender;
  if (!rows) return undefined;
  if (!rowOrderNumbers.has(rows)) rowOrderNumbers.set(rows, ++lastNumber);
  return { key: JSON.stringify([id, rowOrderNumbers.get(rows)]), id, rows };
}
