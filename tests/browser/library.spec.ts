import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from './fixtures.ts';
import { serveSite } from './site.ts';

const WORKER = `import { readJobs, run } from './index.js';
const { jobs } = await readJobs('Arrival\\tBurst\\n0\\t4\\n0\\t2\\n');
postMessage(await run(jobs, { policies: ['log-d'], optimum: true }));`;

test('the library runs in a browser worker with no bundler', async ({ page }, { outputDir }) => {
  cpSync(new URL('../../dist/library/index.js', import.meta.url), join(outputDir, 'index.js'));
  writeFileSync(join(outputDir, 'worker.js'), WORKER);
  writeFileSync(join(outputDir, 'index.html'), '<!doctype html>');
  const site = await serveSite(outputDir);
  await page.goto(site.url);
  const report = await page.evaluate(() => {
    const worker = new Worker('worker.js', { type: 'module' });
    return new Promise((resolve, reject) => {
      worker.addEventListener('message', ({ data }) => resolve(data));
      worker.addEventListener('error', ({ message }) => reject(new Error(message)));
    });
  });
  await site.close();
  expect(report).toMatchObject({ results: [{ weightedFlowTime: '12' }], optimum: { upper: '8' } });
});
