import { effect, type ReadonlySignal, signal, untracked } from '@preact/signals';
import { jobCount } from '../../../wasm/src/jobs/job-table.ts';
import { pageRunner } from '../app/page-runs.ts';
import { jobs } from '../app/store.ts';
import { BackgroundSearch, type SearchState } from './background-search.ts';

/** With more jobs than this the search would take a core from the policies, so it lets them finish first. */
const MOST_JOBS_ALONGSIDE = 2000;

const latest = signal<SearchState | undefined>(undefined);

export const pageSearch = new BackgroundSearch((state) => {
  latest.value = state;
});

/** The optimum of the page's jobs. It may be about an earlier table, so compare its `jobs` before use. */
export const pageOptimum: ReadonlySignal<SearchState | undefined> = latest;

/** Searches whenever the page's jobs change, until the returned function is called. */
export function followOptimum(): () => void {
  const known = latest.peek();
  let asked = known?.best?.proved && known.jobs === pageSearch.jobs ? known.jobs : undefined;
  const stopFollowing = effect(() => {
    const table = jobs.value;
    if (table === asked) return;
    const mayStart =
      jobCount(table) <= MOST_JOBS_ALONGSIDE ||
      (pageRunner.results.value?.jobs === table && pageRunner.phase.value !== 'working');
    asked = mayStart ? table : undefined;
    untracked(() => (mayStart ? pageSearch.start(table) : pageSearch.stop()));
  });
  return () => {
    stopFollowing();
    pageSearch.stop();
  };
}
