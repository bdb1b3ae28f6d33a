import { run } from './lib/shell.mjs';

run('node', ['scripts/build.mjs']);
run('node', ['dist/package/flowtime.js', 'serve', ...process.argv.slice(2)]);
