import type { JobTable } from '../../../wasm/src/jobs/job-table.ts';
import { jobsJson } from '../../../wasm/src/writers/jobs.ts';

/** The file that stands in for a link. */
export function workspaceFile(jobs: JobTable, settings: Readonly<Record<string, string>>): Blob {
  return new Blob([...jobsJson(jobs, settings)], { type: 'application/json' });
}
