import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { delimiter, join } from 'node:path';
import { attempt, fail, findProgram, ROOT, run } from './shell.mjs';

/** @typedef {{ folder: string, emscripten?: boolean, options: Record<string, string> }} Tree */

/** @type {(options?: Record<string, string>) => Tree} */
export const wasmTree = (options = {}) => ({
  folder: 'build/wasm',
  emscripten: true,
  options: { CMAKE_BUILD_TYPE: 'Release', FLOWTIME_QUICK: 'OFF', FLOWTIME_TESTS: 'OFF', ...options },
});

/** @type {Tree} */
export const SANITIZED_TREE = {
  folder: 'build/sanitized',
  options: { CMAKE_CXX_FLAGS: '-O1 -g1', FLOWTIME_SANITIZE: 'ON', FLOWTIME_TESTS: 'ON' },
};

/** @type {Tree} */
export const BENCH_TREE = {
  folder: 'build/native',
  options: { CMAKE_BUILD_TYPE: 'Release', FLOWTIME_BENCH: 'ON' },
};

// Debian's Emscripten optimises with Node modules that it does not know how to find.
process.env.NODE_PATH = [process.env.NODE_PATH, '/usr/share/nodejs'].filter(Boolean).join(delimiter);
// Lets checkouts in different folders share one compiler cache.
process.env.CCACHE_BASEDIR ??= ROOT;
process.env.CCACHE_NOHASHDIR ??= 'true';

/**
 * @param {Tree} tree
 * @returns {void}
 */
export function configure({ folder, emscripten, options }) {
  const launcher = { CMAKE_CXX_COMPILER_LAUNCHER: findProgram('ccache') ? 'ccache' : '' };
  const settings = Object.entries({ CMAKE_EXPORT_COMPILE_COMMANDS: 'ON', ...launcher, ...options });
  const words = [
    '-S',
    '.',
    '-B',
    folder,
    '-G',
    'Ninja',
    ...settings.map(([key, value]) => `-D${key}=${value}`),
  ];
  const record = join(ROOT, folder, 'configured-with.txt');
  if (existsSync(record) && readFileSync(record, 'utf8') === words.join('\n')) return;
  if (emscripten) run('emcmake', ['cmake', ...words], { quiet: true });
  else run('cmake', words, { quiet: true });
  writeFileSync(record, words.join('\n'));
}

/** @type {(tree: Tree, target?: string) => boolean} */
export function attemptCompile(tree, target = 'all') {
  configure(tree);
  return attempt('ninja', ['-C', tree.folder, '-j', String(availableParallelism()), target]);
}

/** @type {(tree: Tree, target?: string) => void} */
export function compile(tree, target = 'all') {
  if (!attemptCompile(tree, target)) fail(`Failed: compiling in ${tree.folder}`);
}
