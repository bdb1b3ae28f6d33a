import { type CELL_END, cellsAt, type Job, type JobTable } from '../jobs/job-table.ts';
import { LIMITS } from '../limits.ts';
import { isSummaryLabel } from '../text/csv.ts';
import { tooManyJobs } from './bytes.ts';

const HEADER = /^(name,)?release,processing(,weight)?\r?\n/;
const LONGEST_HEADER = 40;
const SHORTEST_ROW = 4;

interface Shape {
  readonly firstRow: number;
  readonly hasName: boolean;
  readonly hasWeight: boolean;
}

/** One loop with no calls in it, since it is most of the time that a million jobs take to read. */
function pack(input: Uint8Array, { firstRow, hasName, hasWeight }: Shape): JobTable | undefined {
  // Local, because the bundler turns a module's constants into variables, which are read anew at each use.
  const END = 0x1f satisfies typeof CELL_END;
  const LINE_FEED = 0x0a;
  const RETURN = 0x0d;
  const SPACE = 0x20;
  const QUOTE = 0x22;
  const HASH = 0x23;
  const APOSTROPHE = 0x27;
  const COMMA = 0x2c;
  const POINT = 0x2e;
  const SLASH = 0x2f;
  const ZERO = 0x30;
  const ONE = 0x31;
  const NINE = 0x39;
  const TILDE = 0x7e;
  const size = input.length;
  const mostRows = Math.min(Math.ceil(size / SHORTEST_ROW), LIMITS.jobs);
  // Both are sized for the worst case. The pages that stay untouched cost nothing.
  const bytes = new Uint8Array(size + 3 * mostRows);
  const rowEnds = new Uint32Array(mostRows);
  const lastNumber = hasWeight ? 2 : 1;
  const longestNumber = LIMITS.digits;
  let at = firstRow;
  let filled = 0;
  let rows = 0;
  while (at < size) {
    let byte = input[at++] as number;
    if (byte === LINE_FEED || byte === RETURN) continue;
    if (hasName) {
      if (byte === SPACE || byte === APOSTROPHE || byte === HASH) return undefined;
      while (byte !== COMMA) {
        if (byte < SPACE || byte > TILDE || byte === QUOTE || at === size) return undefined;
        bytes[filled++] = byte;
        byte = input[at++] as number;
      }
      if (input[at - 2] === SPACE || at === size) return undefined;
      byte = input[at++] as number;
    }
    bytes[filled++] = END;
    for (let field = 0; ; field++) {
      const start = filled;
      let digitBits = 0;
      let mark = -1;
      for (; byte >= POINT && byte <= NINE; byte = at < size ? (input[at++] as number) : LINE_FEED) {
        if (byte < ZERO) {
          if (mark >= 0 || filled === start || (byte === SLASH && digitBits <= ZERO)) return undefined;
          mark = filled;
          if (byte === SLASH) digitBits = 0;
        } else digitBits |= byte;
        bytes[filled++] = byte;
      }
      if (filled === start || mark === filled - 1 || filled - start > longestNumber) return undefined;
      if (digitBits === ZERO && (field > 0 || (mark >= 0 && bytes[mark] === SLASH))) return undefined;
      bytes[filled++] = END;
      if (field === lastNumber) break;
      if (byte !== COMMA || at === size) return undefined;
      byte = input[at++] as number;
    }
    if (byte !== LINE_FEED && byte !== RETURN) return undefined;
    if (!hasWeight) {
      bytes[filled++] = ONE;
      bytes[filled++] = END;
    }
    if (rows === mostRows) throw tooManyJobs();
    rowEnds[rows++] = filled;
  }
  return rows === 0 ? undefined : { bytes: bytes.subarray(0, filled), rowEnds: rowEnds.subarray(0, rows) };
}

function endsInSummary(jobs: JobTable): boolean {
  return isSummaryLabel(cellsAt(jobs, jobs.rowEnds.length - 1).name);
}

/**
 * The fast path for the clean CSV with plain numbers and ASCII names. It gives up, with undefined, at
 * anything else, bad input included: the general reader then reads it or words the complaint.
 */
export function readCleanCsv(input: Uint8Array): { jobs: JobTable; roles: (keyof Job)[] } | undefined {
  const markSize = input[0] === 0xef && input[1] === 0xbb && input[2] === 0xbf ? 3 : 0;
  const header = HEADER.exec(String.fromCharCode(...input.subarray(markSize, LONGEST_HEADER)));
  if (!header) return undefined;
  const [line, name, weight] = header;
  const jobs = pack(input, { firstRow: markSize + line.length, hasName: !!name, hasWeight: !!weight });
  return jobs && !endsInSummary(jobs) ? { jobs, roles: line.trim().split(',') as (keyof Job)[] } : undefined;
}
