// Usage: build.mjs [--quick] [STEP ...]. --quick skips the slow last optimisation of the WebAssembly.
import { compile, wasmTree } from './lib/cmake.mjs';
import { chosenSteps, run } from './lib/shell.mjs';
import { BUILD_TOOLS, requireTools } from './lib/tools.mjs';

const isQuick = process.argv.includes('--quick');

/** @type {Record<string, () => void>} */
const STEPS = {
  engine: () => compile(wasmTree(isQuick ? { FLOWTIME_QUICK: 'ON' } : {}), 'flowtime'),
  command: () => run('vite', ['build', '--config', 'wasm/vite.config.ts', '--logLevel', 'warn']),
  site: () => run('vite', ['build', '--config', 'web/vite.config.ts', '--logLevel', 'warn']),
};

const steps = chosenSteps(STEPS);
requireTools(BUILD_TOOLS);
for (const [name, step] of steps) {
  console.log(`Building the ${name}.`);
  step();
}
