// Runs clang-tidy on all the C++. Its time goes into the standard headers, so it reads the sources as one
// unit and the tests as another. That also finds two definitions of one name, which a linker lets pass.
import { execFile, execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { configure } from './lib/cmake.mjs';
import { fail, ROOT } from './lib/shell.mjs';
import { cppFiles } from './lib/sources.mjs';

// Everything is read as Emscripten compiles it, since the bindings build no other way.
const FOLDER = 'build/tidy';
configure({ folder: FOLDER, emscripten: true, options: { FLOWTIME_TESTS: 'ON' } });
const FLAGS = [
  ...execFileSync('em++', ['--cflags'], { encoding: 'utf8' })
    .replace(/-mllvm \S+/g, '')
    .trim()
    .split(/\s+/),
  ...['-std=c++20', '-Icore', '-isystem', `${FOLDER}/headers`],
];

/** @type {(name: string, paths: string[]) => string} */
function unitOf(name, paths) {
  const unit = join(FOLDER, `${name}.cpp`);
  const lines = paths.map(
    (path) => `#include "${join(ROOT, path)}"  // NOLINT(bugprone-suspicious-include)\n`,
  );
  writeFileSync(join(ROOT, unit), lines.join(''));
  return unit;
}

/** @type {(units: string[]) => Promise<boolean>} */
async function areClean(units) {
  const words = ['--quiet', '--header-filter=(^|/)(core|bindings|tests)/', ...units, '--', ...FLAGS];
  try {
    await promisify(execFile)('clang-tidy', words, { cwd: ROOT, maxBuffer: 2 ** 26 });
    return true;
  } catch (error) {
    const { stdout, message } = /** @type {Error & { stdout?: string }} */ (error);
    console.error(stdout || message);
    return false;
  }
}

const files = cppFiles().filter((path) => path.endsWith('.cpp'));
const sources = files.filter((path) => !path.startsWith('tests'));
const tests = files.filter((path) => path.endsWith('_test.cpp'));
const programs = files.filter((path) => !sources.includes(path) && !tests.includes(path));
const verdicts = await Promise.all([
  areClean([unitOf('sources', sources)]),
  areClean([unitOf('tests', tests), ...programs]),
]);
if (verdicts.includes(false)) fail('clang-tidy found faults.');
console.log(`clang-tidy found nothing in ${files.length} files.`);
