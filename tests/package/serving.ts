import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Runs `flowtime serve` for as long as `use` takes, and hands it the address that was printed. */
export async function whileServing(
  script: string,
  flags: readonly string[],
  use: (address: string) => Promise<void>,
): Promise<void> {
  const server = spawn(process.execPath, [script, 'serve', ...flags], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(server, 'exit');
  try {
    const [printed] = await Promise.race([once(server.stdout, 'data'), ended]);
    const address = /http:\S+/.exec(String(printed))?.[0];
    if (!address) throw new Error(`The server gave no address: ${printed}`);
    await use(address);
  } finally {
    server.kill();
    await ended;
  }
}
