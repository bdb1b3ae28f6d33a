/** Stands for a function among a call's arguments. */
interface CallbackToken {
  readonly callbackId: number;
}

/** Callbacks share the channel of the answers, so that none arrives after the call it belongs to. */
export interface CallbackMessage extends CallbackToken {
  readonly values: unknown[];
}

export interface WorkerInterface {
  start(binary: ArrayBuffer): Promise<void>;
  call(service: string, name: string, values: unknown[]): Promise<unknown>;
}

export function hasCallbackId(value: unknown): value is CallbackToken {
  return typeof value === 'object' && value !== null && 'callbackId' in value;
}
