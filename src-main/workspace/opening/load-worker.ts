// The entry point of the thread that reads one file, so that no input can stall or crash the main process.
import { once } from 'node:events';
import { parentPort, workerData } from 'node:worker_threads';
import { InputError } from '../../../src-core/model/input-error';
import { createEntry, type Entry } from '../../../src-core/project/entry';
import type { ReadEvents } from '../../files/read-events';
import { readGenes } from '../../input/read-genes';
import type { LoadMessage, LoadRequest } from './load';
import { readProject } from '../saving/project-file';

/** Few enough that the main process takes them in within a frame. */
const BATCH_GENES = 400;
const PROGRESS_EVERY_MS = 100;

const port = parentPort!;
const post = (message: LoadMessage): void => port.postMessage(message);

let reportedAt = 0;
const events: ReadEvents = {
  onWarning: (message) => post({ kind: 'warning', message }),
  onSamples: (samples) =>
    post({ kind: 'samples', readAs: samples.map(({ readType, library }) => ({ readType, library })) }),
  onProgress(fraction) {
    if (performance.now() - reportedAt < PROGRESS_EVERY_MS) return;
    reportedAt = performance.now();
    post({ kind: 'progress', fraction });
  },
};

let taken: Promise<unknown> = Promise.resolve();

/** Stays one batch ahead: a backlog would be delivered in one go. */
async function send(entries: Entry[]): Promise<void> {
  for (let start = 0; start < entries.length; start += BATCH_GENES) {
    await taken;
    post({ kind: 'entries', entries: entries.slice(start, start + BATCH_GENES) });
    taken = once(port, 'message');
  }
}

async function load({ path, options, project }: LoadRequest): Promise<void> {
  if (!project) {
    for await (const genes of readGenes(path, options, events)) await send(genes.map(createEntry));
    return;
  }
  const batch: Entry[] = [];
  for await (const item of readProject(path, events)) {
    if ('origin' in item) post({ kind: 'header', header: item });
    else if (batch.push(item) === BATCH_GENES) await send(batch.splice(0));
  }
  await send(batch);
}

const request = workerData as LoadRequest;
load(request).then(
  () => post({ kind: 'done' }),
  (error: Error) => {
    const [reason, where] = error instanceof InputError ? [error.reason, error.where] : [error.message, {}];
    post({ kind: 'failed', reason, where: { ...where, file: where.file ?? request.path } });
  },
);
