import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './shell.mjs';

/** @returns {string[]} every C++ file, from the project's root */
export function cppFiles() {
  return ['core', 'wasm/bindings', 'tests'].flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
      .filter((path) => /\.[ch]pp$/.test(path))
      .map((path) => join(folder, path)),
  );
}
