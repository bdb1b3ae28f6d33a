import { run } from './lib/shell.mjs';
import { cppFiles } from './lib/sources.mjs';
import { CHECK_TOOLS, requireTools } from './lib/tools.mjs';

requireTools(CHECK_TOOLS);
run('clang-format', ['-i', ...cppFiles()]);
run('biome', ['check', '--write']);
