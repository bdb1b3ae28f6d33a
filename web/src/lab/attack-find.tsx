import type { JSX } from 'preact';
import { eachJob, jobCount } from '../../../wasm/src/jobs/job-table.ts';
import { approximate } from '../../../wasm/src/jobs/quantity.ts';
import type { Find } from '../../../wasm/src/lab/attack.ts';
import { ratioFloor } from '../../../wasm/src/lab/ratio.ts';
import { counted, readable } from '../ui/format.ts';
import { JobChip } from '../ui/job-chip.tsx';

const FIELDS = ['release', 'processing', 'weight'] as const;

function sumOfNumbers({ jobs }: Find): number {
  return [...eachJob(jobs)].reduce(
    (sum, job) => sum + Number(job.release) + Number(job.processing) + Number(job.weight),
    0,
  );
}

function sizeInWords(find: Find): string {
  return `${counted(jobCount(find.jobs), 'job')} whose numbers add up to ${readable(sumOfNumbers(find))}`;
}

export function shrinkingInWords(record: Find, shrunk: Find): string {
  if (sizeInWords(record) === sizeInWords(shrunk))
    return 'No job can be dropped and no number lowered without losing the ratio.';
  return `Shrunk from ${sizeInWords(record)}, at ratio ${ratioFloor(approximate(record.ratio))}, to ${sizeInWords(shrunk)}.`;
}

export function FindTable({ find }: { readonly find: Find }): JSX.Element {
  return (
    <table class="table" data-ratio={find.ratio}>
      <thead>
        <tr>
          {['job', 'release', 'size', 'weight'].map((title) => (
            <th key={title} scope="col">
              {title}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {[...eachJob(find.jobs)].map((job, row) => (
          <tr key={job.name}>
            <th scope="row">
              <JobChip row={row} name={job.name} />
            </th>
            {FIELDS.map((field) => (
              <td key={field}>{readable(job[field])}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
