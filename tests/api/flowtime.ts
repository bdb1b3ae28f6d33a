import { type SpawnSyncReturns, spawnSync } from 'node:child_process';
import { bin } from '../../package.json';

/** Runs the built command to its end. A line is split at its spaces. */
export function flowtime(call: string | readonly string[], input = ''): SpawnSyncReturns<string> {
  const words = typeof call === 'string' ? call.split(' ') : call;
  return spawnSync(process.execPath, [bin.flowtime, ...words], { encoding: 'utf8', input });
}
