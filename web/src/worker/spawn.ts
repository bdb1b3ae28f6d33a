// Where the worker's script and the WebAssembly come from: all that differs in the single-file build.
import binaryUrl from '../../../build/wasm/flowtime.wasm?url';
import WorkerScript from './worker-main.ts?worker';

export function spawnWorker(): Worker {
  return new WorkerScript();
}

export async function fetchBinary(): Promise<ArrayBuffer> {
  const response = await fetch(binaryUrl);
  if (!response.ok) throw new Error(`its download failed with status ${response.status}; reload the page`);
  return response.arrayBuffer();
}
