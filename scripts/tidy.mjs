// Usage: tidy.mjs [WORD ...]. Runs clang-tidy on every unit, or on those with one of the words in their path.
import { execFile, execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, relative } from 'node:path';
import { promisify } from 'node:util';
import { configure } from './lib/cmake.mjs';
import { fail, ROOT } from './lib/shell.mjs';

/** @typedef {{ file: string, command: string }} Unit */

// Everything is read as Emscripten compiles it, since the bindings build no other way.
const folder = 'build/tidy';
configure({ folder, emscripten: true, options: { FLOWTIME_TESTS: 'ON', FLOWTIME_BENCH: 'ON' } });
const targetFlags = execFileSync('em++', ['--cflags'], { encoding: 'utf8' })
  .replace(/-mllvm \S+/g, '')
  .trim()
  .split(/\s+/);

/** @type {Unit[]} */
const allUnits = JSON.parse(readFileSync(join(ROOT, folder, 'compile_commands.json'), 'utf8'));
const words = process.argv.slice(2);
const units = allUnits.filter(
  ({ file }) => words.length === 0 || words.some((word) => relative(ROOT, file).includes(word)),
);
if (units.length === 0) fail(`No unit has ${words.join(' or ')} in its path.`);

/** @type {(unit: Unit) => Promise<boolean>} */
async function isClean({ file, command }) {
  const flags =
    command.match(/-isystem \S+|(?<= )-(?:I|D|W|std=)\S+/g)?.flatMap((flag) => flag.split(' ')) ?? [];
  const options = [
    '--quiet',
    `--config-file=${join(ROOT, '.clang-tidy')}`,
    '--header-filter=/(core|bindings|tests)/',
  ];
  try {
    await promisify(execFile)('clang-tidy', [...options, file, '--', ...targetFlags, ...flags], {
      maxBuffer: 2 ** 26,
    });
    return true;
  } catch (error) {
    const { stdout, message } = /** @type {Error & { stdout?: string }} */ (error);
    console.error(stdout || message);
    return false;
  }
}

const waiting = [...units];
let faulty = 0;
await Promise.all(
  Array.from({ length: availableParallelism() }, async () => {
    for (let unit = waiting.pop(); unit; unit = waiting.pop()) if (!(await isClean(unit))) faulty++;
  }),
);
if (faulty > 0) fail(`clang-tidy found faults in ${faulty} of ${units.length} units.`);
console.log(`clang-tidy found nothing in ${units.length} units.`);
