import type { JSX } from 'preact';
import type { Tool } from '../app/plugins.ts';
import { jobs } from '../app/store.ts';
import { lazy } from '../ui/lazy.tsx';
import { lastImport } from './open.ts';

const Receipt = lazy(async () => (await import('./receipt.tsx')).Receipt);

function LastImport(): JSX.Element | null {
  const finished = lastImport.value;
  return finished?.jobs === jobs.value ? <Receipt finished={finished} /> : null;
}

export default { slot: 'banner', order: 20, Component: LastImport } satisfies Tool;
