import { Instance } from '../../engine/instance.ts';
import { reportJson } from '../../report/report.ts';
import { defineCommand, EXIT } from '../command.ts';
import { JOB_FLAGS, readJobsFile } from '../job-flags.ts';
import { POLICY_FLAGS, policyIds, policyOptions } from '../policy-flags.ts';

export default defineCommand({
  summary: 'Run policies on the jobs in FILE, or on standard input for "-", and compare their costs.',
  operands: ['FILE'],
  flags: {
    policy: { value: 'ID[,ID...]|all', isList: true, help: 'The policies to run. Default all.' },
    ...POLICY_FLAGS,
    format: { choices: ['json'], help: 'What to print.' },
    summary: { help: 'Leave out everything that is per job or per slice.' },
    ...JOB_FLAGS,
  },
  async run({ operands: [path = '-'], flags, out }) {
    const options = policyOptions(flags);
    const policies = policyIds(flags.policy ?? 'all', options);
    const { jobs, warnings } = await readJobsFile(path, flags);
    let exitCode: number = EXIT.success;
    const onLimit = (): void => {
      exitCode = EXIT.limit;
    };
    const instance = new Instance(jobs);
    out.write(reportJson({ jobs, instance, policies, options, warnings, isSummary: flags.summary, onLimit }));
    return exitCode;
  },
});
