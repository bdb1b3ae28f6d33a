import { InputError } from '../errors.ts';
import { gunzip, startsWith } from './bytes.ts';
import { readCleanCsv } from './clean-csv.ts';
import { checkReadOptions, type Reading, type ReadOptions } from './options.ts';
import { looksLikeSwf, readSwf } from './swf.ts';

/** Reads jobs in any supported format, recognised from the content. */
export async function readJobs(input: Uint8Array | string, options: ReadOptions = {}): Promise<Reading> {
  checkReadOptions(options);
  const packed = typeof input === 'string' ? new TextEncoder().encode(input) : input;
  const bytes = startsWith(packed, '\x1f\x8b') ? await gunzip(packed) : packed;
  const warnings: string[] = [];
  const jobs = readCleanCsv(bytes)?.jobs ?? (looksLikeSwf(bytes) ? readSwf(bytes, warnings) : undefined);
  if (!jobs) throw new InputError('this is neither the clean CSV nor an SWF log');
  return { jobs, warnings };
}
