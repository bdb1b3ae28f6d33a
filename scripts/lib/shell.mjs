import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/**
 * The full path of the first of these programs that is on PATH.
 * @param {string[]} names
 * @returns {string | undefined}
 */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
}

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  console.error(message);
  process.exit(1);
}

/**
 * Runs a program in the project's root, with the project's npm tools on PATH.
 * @param {string} program
 * @param {string[]} words
 * @param {{ quiet?: boolean }} options `quiet` shows its output only when it fails.
 * @returns {boolean} whether it succeeded
 */
export function attempt(program, words, { quiet = false } = {}) {
  const PATH = [join(ROOT, 'node_modules', '.bin'), process.env.PATH].join(delimiter);
  const done = spawnSync(program, words, {
    cwd: ROOT,
    env: { ...process.env, PATH },
    stdio: quiet ? 'pipe' : 'inherit',
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (done.error) console.error(done.error.message);
  else if (quiet && done.status !== 0) console.error(done.stdout + done.stderr);
  return done.status === 0;
}

/**
 * As `attempt`, but a failure ends the script.
 * @param {string} program
 * @param {string[]} words
 * @param {{ quiet?: boolean }} options
 * @returns {void}
 */
export function run(program, words, options = {}) {
  if (!attempt(program, words, options)) fail(`Failed: ${[program, ...words].join(' ').slice(0, 200)}`);
}

/**
 * The steps named on the command line, in the table's order, or all of them.
 * @template Step
 * @param {Record<string, Step>} steps
 * @returns {[string, Step][]}
 */
export function chosenSteps(steps) {
  const names = process.argv.slice(2).filter((word) => !word.startsWith('--'));
  const unknown = names.find((name) => !Object.hasOwn(steps, name));
  if (unknown) fail(`There is no step "${unknown}". Choose from: ${Object.keys(steps).join(', ')}.`);
  return Object.entries(steps).filter(([name]) => names.length === 0 || names.includes(name));
}
