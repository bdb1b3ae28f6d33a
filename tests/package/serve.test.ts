import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { get, type IncomingMessage } from 'node:http';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { whileServing } from './serving.ts';

const COMMAND = fileURLToPath(new URL('../../dist/package/flowtime.js', import.meta.url));

function refusal(...flags: string[]): { status: number | null; stderr: string } {
  return spawnSync(process.execPath, [COMMAND, 'serve', ...flags], { encoding: 'utf8', timeout: 30_000 });
}

/** Sends the path as it is, which fetch would tidy first. */
async function statusOf(address: string, path: string): Promise<number | undefined> {
  const [response] = (await once(get(address, { path }), 'response')) as [IncomingMessage];
  return response.resume().statusCode;
}

test('serve gives the site to this machine, and nothing outside its folder', async () => {
  await whileServing(COMMAND, ['--port', '0'], async (address) => {
    expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    for (const path of ['/../flowtime.html', '/%2e%2e/package/flowtime.js', '/%00', '/%E0%A4', '/absent']) {
      expect(await statusOf(address, path), path).toBe(404);
    }
    expect((await fetch(address, { method: 'POST' })).status).toBe(405);
    expect((await fetch(address, { headers: { Range: 'bytes=9-2' } })).status).toBe(200);
    const worker = await fetch(`${address}service-worker.js`);
    expect(worker.headers.get('content-type')).toBe('text/javascript');
  });
});

test('a port in use is passed over by default, and refused when it was asked for', async () => {
  await whileServing(COMMAND, [], async (first) => {
    await whileServing(COMMAND, [], async (second) => expect(second).not.toBe(first));
    expect(refusal('--port', new URL(first).port)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('the port is in use'),
    });
  });
});

test.each([
  ['--port=65536', '--port must be a whole number'],
  ['--host=', '--host needs a value'],
])('serve %s is a wrong call', (flag, cause) => {
  expect(refusal(flag)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
});
