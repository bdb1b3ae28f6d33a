import { Instance } from '../../engine/instance.ts';
import { FORMATS, type FormatName } from '../../writers/formats.ts';
import { defineCommand, EXIT } from '../command.ts';
import { JOB_FLAGS, readJobsFile } from '../job-flags.ts';
import { POLICY_FLAGS, policyIds, policyOptions } from '../policy-flags.ts';

export default defineCommand({
  summary: 'Run policies on the jobs in FILE, or on standard input for "-", and compare their costs.',
  operands: ['FILE'],
  flags: {
    policy: { value: 'ID[,ID...]|all', isList: true, help: 'The policies to run. Default all.' },
    ...POLICY_FLAGS,
    format: {
      choices: [...(Object.keys(FORMATS) as FormatName[]), 'jobs'],
      help: 'What to print. Default table. "trace" is for Perfetto, and "jobs" is the input as clean CSV.',
    },
    summary: { help: 'Leave out everything that is per job or per slice.' },
    ...JOB_FLAGS,
  },
  details: `FILE may be CSV, a pasted table, JSON, .xlsx or an SWF log, and may be gzipped. The clean CSV is:

  name,release,processing,weight
  A,0,8,3
  B,1,2.5,1

"flowtime policies" lists the policies.`,
  async run({ operands: [path = '-'], flags, out }) {
    const { format = 'table', summary: isSummary } = flags;
    const options = policyOptions(flags);
    const policies = policyIds(flags.policy ?? 'all', options);
    out.progress('reading');
    const { jobs, warnings } = await readJobsFile(path, flags);
    if (format !== 'json') for (const warning of warnings) out.warn(warning);
    if (format === 'jobs') {
      out.write((await import('../../writers/jobs.ts')).jobsCsv(jobs));
      return EXIT.success;
    }
    const write = await FORMATS[format].load();
    const instance = new Instance(jobs);
    let exitCode: number = EXIT.success;
    const onProgress = (policy: string, done: number): void => out.progress(policy, done);
    const onLimit = (policy: string, message: string): void => {
      exitCode = EXIT.limit;
      out.tell(`flowtime: ${policy}: ${message}`);
    };
    out.write(write({ jobs, instance, policies, options, warnings, isSummary, onProgress, onLimit }));
    return exitCode;
  },
});
