import type { Quantity } from '../../../wasm/src/jobs/quantity.ts';
import { policyLabel } from '../app/policy-settings.ts';
import { changeSettings, setting } from '../app/store.ts';
import { views } from '../app/views.ts';
import type { Entry } from '../runs/run.ts';
import { type Bounds, type Cost, cheapest, OPTIMUM_ID, ratioText } from './standing.ts';

/** One contender, as both its lane and its row of the results show it. */
export interface Line extends Entry {
  readonly name: string;
  readonly isBest: boolean;
  /** Its cost over the optimum. */
  readonly ratio?: string;
}

export function costsOf(entries: readonly Entry[]): (Cost & { readonly id: string })[] {
  return entries.flatMap(({ id, run }) =>
    run && id !== OPTIMUM_ID
      ? { id, name: policyLabel(id), cost: run.summary.weightedFlowTime, exact: run.summary.exact }
      : [],
  );
}

export function linesOf(entries: readonly Entry[], bounds: Bounds | undefined): Line[] {
  const costs = costsOf(entries);
  const winners = cheapest(costs);
  const optimumName = bounds && !bounds.proved ? 'Best found' : 'Optimum';
  return entries.map((entry) => ({
    ...entry,
    name: entry.id === OPTIMUM_ID ? optimumName : policyLabel(entry.id),
    isBest: winners.length < costs.length && winners.some(({ id }) => id === entry.id),
    ratio: entry.run && bounds && ratioText(entry.run.summary.weightedFlowTime, bounds),
  }));
}

/** Whether the setting `key`, a list of ids, holds this one, and the means to change that. */
export function unfolding(key: 'lanes' | 'rows', id: string): { 'aria-expanded': boolean; onClick(): void } {
  const ids = setting(key)?.split(',') ?? [];
  const toggled = ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id];
  return {
    'aria-expanded': ids.includes(id),
    onClick: () => changeSettings({ [key]: toggled.join() || undefined }, { quiet: true }),
  };
}

export function canExplain(id: string): boolean {
  return id !== OPTIMUM_ID && views.value.some((view) => view.id === 'explain');
}

export function explain(policy: string, time?: Quantity): void {
  changeSettings({ view: 'explain', policy, t: time });
  scrollTo({ top: 0 });
}
