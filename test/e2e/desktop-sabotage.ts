// Faults that a test cannot cause from outside on every system, set up inside the app's main process.

const inMain = (app, source) => app.evaluate((_, source) => (0, eval)(source), source);
const builtin = (name) =>
  `(process.mainModule?.require(${JSON.stringify(name)}) ?? process.getBuiltinModule(${JSON.stringify(name)}))`;

const FAULTS = {
  'read-only': `throw Object.assign(new Error('EACCES'), { code: 'EACCES' });`,
  full: `file = await open(path, ...rest);
    file.writeFile = async (data) => {
      await file.write(Buffer.from(data).subarray(0, 5));
      throw Object.assign(new Error('ENOSPC'), { code: 'ENOSPC' });
    };`,
  stuck: `file = await open(path, ...rest);
    file.writeFile = (data) => file.write(Buffer.from(data).subarray(0, 5)).then(() => new Promise(() => {}));`,
};

/** Makes new files in `folder` fail to open, or fail or hang after a few bytes. Returns the repair. */
export async function breakDisk(app, folder, fault: keyof typeof FAULTS) {
  await inMain(
    app,
    `{
      const fs = ${builtin('fs/promises')};
      const { open } = fs;
      globalThis.repairDisk = () => void (fs.open = open);
      fs.open = async (path, ...rest) => {
        if (!String(path).startsWith(${JSON.stringify(folder)}) || !String(rest[0]).includes('w')) return open(path, ...rest);
        let file;
        ${FAULTS[fault]}
        return file;
      };
      undefined;
    }`,
  );
  return () => inMain(app, 'repairDisk()');
}

/** Keeps hold of the threads started from now on, for `endWorkers`. */
export const watchWorkers = (app) =>
  inMain(app, `globalThis.workers = []; void process.on('worker', (worker) => workers.push(worker))`);

export const endWorkers = (app) =>
  inMain(app, 'Promise.all(workers.splice(0).map((worker) => worker.terminate()))');

/** Threads started from now on fill a small heap when they are given work. Returns the repair. */
export async function starveWorkers(app) {
  const hog = `require('worker_threads').parentPort.on('message', () => { for (const all = []; ; ) all.push([all.length]); })`;
  await inMain(
    app,
    `{
      const threads = ${builtin('worker_threads')};
      const { Worker } = threads;
      globalThis.repairWorkers = () => void (threads.Worker = Worker);
      threads.Worker = function () {
        return new Worker(${JSON.stringify(hog)}, { eval: true, resourceLimits: { maxOldGenerationSizeMb: 32 } });
      };
      undefined;
    }`,
  );
  return () => inMain(app, 'repairWorkers()');
}
