import { InputError } from '../../../wasm/src/errors.ts';
import { isSettings } from '../../../wasm/src/links/packed.ts';
import { newerVersion } from '../../../wasm/src/links/version.ts';
import type { Workspace } from '../../../wasm/src/links/workspace.ts';

const VERSION = 1;

/** A workspace in IndexedDB. It is not compressed, so that saving a million jobs is one copy. */
interface WorkspaceRecord {
  readonly version: number;
  readonly settings: Workspace['settings'];
  readonly cells?: Uint8Array;
  readonly rowEnds?: Uint32Array;
}

export function recordOf({ jobs, settings }: Workspace): WorkspaceRecord {
  return { version: VERSION, settings, ...(jobs && { cells: jobs.bytes, rowEnds: jobs.rowEnds }) };
}

export function readRecord(record: unknown, subject: string): Workspace {
  const { version = 0, settings, cells, rowEnds } = (record ?? {}) as Partial<WorkspaceRecord>;
  if (version > VERSION) throw newerVersion(subject, version);
  if (isSettings(settings)) {
    if (cells === undefined) return { settings };
    if (cells instanceof Uint8Array && rowEnds instanceof Uint32Array) {
      return { jobs: { bytes: cells, rowEnds }, settings };
    }
  }
  throw new InputError(`${subject} is damaged and cannot be read.`);
}
