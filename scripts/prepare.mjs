// npm runs this when it installs the package from a git URL, which must build it.
// It also runs it on `npm ci` or `npm install` in a checkout, which must not.
import { realpathSync } from 'node:fs';
import { join, sep } from 'node:path';
import { ROOT, run } from './lib/shell.mjs';

const calledFrom = join(realpathSync(process.env.INIT_CWD ?? ROOT), sep);
if (!calledFrom.startsWith(join(realpathSync(ROOT), sep))) run('node', ['scripts/build.mjs']);
