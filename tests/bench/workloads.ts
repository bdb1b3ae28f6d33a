import { mkdirSync, writeFileSync } from 'node:fs';

export interface Workload {
  name: string;
  path: string;
  /** The mean size, rounded: round robin's quantum. */
  quantum: string;
}

type Uniform = () => number;

function seededUniform(): Uniform {
  let state = 1;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

const upTo = (uniform: Uniform, greatest: number): number => 1 + Math.floor(uniform() * greatest);
const evenSize = (uniform: Uniform): number => upTo(uniform, 100);
const paretoSize = (uniform: Uniform): number => Math.min(1e6, Math.floor(10 / uniform() ** (1 / 1.1)));

const KINDS = [
  { name: 'load 0.9', load: 0.9, size: evenSize },
  { name: 'load 1.5', load: 1.5, size: evenSize },
  { name: 'heavy tail', load: 0.9, size: paretoSize },
];

/** Writes Poisson arrivals with weights 1 to 10, in whole numbers so that the baseline reads them too. */
export function writeWorkloads(count: number): Workload[] {
  mkdirSync('build/workloads', { recursive: true });
  return KINDS.map(({ name, load, size }) => {
    const uniform = seededUniform();
    const sizes = Array.from({ length: count }, () => size(uniform));
    const mean = sizes.reduce((sum, each) => sum + each) / count;
    let clock = 0;
    const rows = sizes.map((processing) => {
      clock -= (Math.log(uniform()) * mean) / load;
      return `${Math.floor(clock)},${processing},${upTo(uniform, 10)}\n`;
    });
    const path = `build/workloads/${name.replace(' ', '-')}-${count}.csv`;
    writeFileSync(path, `release,processing,weight\n${rows.join('')}`);
    return { name, path, quantum: String(Math.round(mean)) };
  });
}
