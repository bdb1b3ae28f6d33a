import { execFile } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { findProgram, ROOT } from '../../scripts/lib/shell.mjs';
import { whileServing } from './serving.ts';

/** Enough to compile the core from nothing. After a build, the compiler cache makes it a small part of this. */
const INSTALL_MS = 15 * 60_000;
const INSTALL = ['install', '--prefer-offline', '--no-audit', '--no-fund'];
const scratch = mkdtempSync(join(tmpdir(), 'flowtime-install-'));

const SAMPLES = [
  ...readFileSync(join(ROOT, 'docs/api.md'), 'utf8').matchAll(/```js\n(.*?)```\s+```text\n(.*?)```/gs),
];

async function output(folder: string, program: string, words: string[], changed = {}): Promise<string> {
  // A user's shell has nothing of the `npm test` and the Vitest that started this.
  const inherited = Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(command|lifecycle|package|config_local_prefix)|INIT_CWD$|NODE_ENV$|CCACHE_BASEDIR$)/.test(
        name,
      ),
  );
  const env = { ...Object.fromEntries(inherited), ...changed };
  try {
    return (await promisify(execFile)(program, words, { cwd: folder, env })).stdout;
  } catch (error) {
    throw new Error(`${error}${(error as { stdout?: string }).stdout}`);
  }
}

function newFolder(name: string): string {
  mkdirSync(join(scratch, name));
  return join(scratch, name);
}

/** Packs what is already built, and installs it where PATH offers no compiler. */
async function installTarball(folder: string): Promise<void> {
  const packed = await output(ROOT, 'npm', [
    'pack',
    '--ignore-scripts',
    '--json',
    '--pack-destination',
    scratch,
  ]);
  const programs = newFolder('programs');
  for (const name of ['node', 'npm', 'sh']) symlinkSync(findProgram(name) ?? name, join(programs, name));
  await output(folder, 'npm', [...INSTALL, join(scratch, JSON.parse(packed)[0].filename)], {
    PATH: programs,
  });
}

/** Commits the working tree to a repository of its own, so that changes not yet committed are tested too. */
async function installFromGit(folder: string): Promise<void> {
  const repository = newFolder('repository');
  const listed = await output(ROOT, 'git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  for (const path of listed.split('\0').filter((path) => path && existsSync(join(ROOT, path)))) {
    cpSync(join(ROOT, path), join(repository, path));
  }
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.org', '-c', 'commit.gpgsign=false'];
  for (const words of [['init'], ['add', '.'], [...author, 'commit', '-m', 'Copy the working tree']]) {
    await output(repository, 'git', words);
  }
  await output(folder, 'npm', [...INSTALL, `git+${pathToFileURL(repository)}`]);
}

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

describe.each([
  ['a tarball', installTarball],
  ['a git URL', installFromGit],
])('installed from %s, the package', (source, install) => {
  const folder = newFolder(source);
  const command = join(folder, 'node_modules/.bin/flowtime');

  beforeAll(async () => {
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
    await install(folder);
  }, INSTALL_MS);

  test('runs the command', async () => {
    writeFileSync(join(folder, 'jobs.csv'), 'release,processing\n0,4\n0,2\n');
    const printed = await output(folder, command, [
      'run',
      'jobs.csv',
      '--policy',
      'log-d',
      '--format',
      'json',
    ]);
    expect(JSON.parse(printed).results[0].completions).toEqual(['6', '6']);
  });

  test('serves the page and every file of it', async () => {
    await whileServing(command, ['--port', '0'], async (address) => {
      expect(await (await fetch(address)).text()).toContain('<title>Flowtime Playground');
      const assets =
        (await (await fetch(`${address}service-worker.js`)).text()).match(/assets\/[\w.-]+/g) ?? [];
      expect(assets).toContainEqual(expect.stringMatching(/\.wasm$/));
      for (const asset of assets)
        expect((await fetch(address + asset, { method: 'HEAD' })).status, asset).toBe(200);
    });
  });

  test('prints what the documented samples say', async () => {
    expect(SAMPLES).toHaveLength(readFileSync(join(ROOT, 'docs/api.md'), 'utf8').split('```js').length - 1);
    for (const [, code = '', printed] of SAMPLES) {
      expect(await output(folder, 'node', ['--input-type=module', '--eval', code])).toBe(printed);
    }
  });

  test('has types that accept the samples and refuse a wrong call, with no other library', async () => {
    const wrongCall =
      "import { run } from 'flowtime-playground';\n// @ts-expect-error\nrun([{ release: 0 }]);";
    const sources = [wrongCall, ...SAMPLES.map(([, code = '']) => code)];
    for (const [place, code] of sources.entries()) writeFileSync(join(folder, `sample-${place}.ts`), code);
    writeFileSync(
      join(folder, 'console.d.ts'),
      'declare const console: { log(...values: unknown[]): void };',
    );
    const compilerOptions = { strict: true, noEmit: true, module: 'nodenext', lib: ['es2022'], types: [] };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
    expect(await output(folder, join(ROOT, 'node_modules/.bin/tsc'), [])).toBe('');
  });
});

test('installing the packages of a checkout does not build it', async () => {
  expect(await output(ROOT, 'npm', ['run', '--silent', 'prepare'])).toBe('');
});
