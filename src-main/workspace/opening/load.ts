import { on } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { InputError } from '../../../src-core/model/input-error';
import type { ReadOptions } from '../../../src-core/model/read-options';
import type { Entry } from '../../../src-core/project/entry';
import type { Origin } from '../../../src-core/project/origin';
import type { ProjectHeader } from '../../../src-core/project/records';
import createWorker from './load-worker?nodeWorker';

export interface LoadRequest {
  path: string;
  options: ReadOptions;
  project: boolean;
}

export type LoadStep =
  | { kind: 'header'; header: ProjectHeader }
  | { kind: 'entries'; entries: Entry[] }
  | { kind: 'samples'; readAs: Origin['readAs'] }
  | { kind: 'warning'; message: string }
  | { kind: 'progress'; fraction: number };

export type LoadMessage =
  LoadStep | { kind: 'done' } | { kind: 'failed'; reason: string; where: InputError['where'] };

/** Under half of the 4 GB that Electron allows all of a process's threads together. */
const HEAP_MB = 1792;

/** Reads an input or a project on a thread of its own. An abort throws, and ends the thread at once. */
export async function* load(request: LoadRequest, signal: AbortSignal): AsyncGenerator<LoadStep> {
  signal.throwIfAborted();
  const worker = createWorker({ workerData: request, resourceLimits: { maxOldGenerationSizeMb: HEAP_MB } });
  const fault = (reason: string) => new InputError(reason, { file: request.path });
  // A listener stays, so that an error after the last read is not an uncaught one.
  worker.on('error', () => {});
  worker.on('exit', () => worker.emit('error', fault('reading stopped unexpectedly.')));
  try {
    for await (const [message] of on(worker, 'message', { signal }) as AsyncIterable<[LoadMessage]>) {
      signal.throwIfAborted();
      if (message.kind === 'done') return;
      if (message.kind === 'failed') throw new InputError(message.reason, message.where);
      yield message;
      if (message.kind !== 'entries') continue;
      await setImmediate();
      worker.postMessage('taken');
    }
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
    throw fault('reading it needs more memory than the window has. Open a part, or use the command line.');
  } finally {
    void worker.terminate();
  }
}
