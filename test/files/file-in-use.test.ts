import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { writeAtomically } from '../../src-main/files/write-atomically';
import { scratchFolder } from '../setup/scratch';
import { watchDisk } from './watched-disk';

const NAME = 'out.counts.tsv';
const REPLACING = `rename to ${NAME}`;

function heldFile(code = 'EPERM') {
  const folder = scratchFolder();
  const path = join(folder, NAME);
  fs.writeFileSync(path, 'old');
  const disk = watchDisk(folder);
  disk.fault = (step) => step === REPLACING && code;
  const files = () =>
    Object.fromEntries(
      fs.readdirSync(folder).map((name) => [name, fs.readFileSync(join(folder, name), 'utf8')]),
    );
  return { folder, path, disk, files };
}

it.each(['EPERM', 'EACCES', 'EBUSY'])('waits out a brief %s', async (code) => {
  const { path, disk, files } = heldFile();
  disk.fault = (step) => step === REPLACING && disk.waits.length < 4 && code;
  await writeAtomically(path, 'new');
  expect([files(), disk.waits.length]).toEqual([{ [NAME]: 'new' }, 4]);
});

it.each(['EPERM', 'EACCES', 'EBUSY'])(
  'calls a lasting %s "in use", and keeps every version',
  async (code) => {
    const { folder, path, disk, files } = heldFile(code);
    await expect(writeAtomically(path, 'first')).rejects.toMatchObject({
      code: 'EBUSY',
      message:
        `Cannot write ${path}: it is in use by another program. Close it there, or choose another name. ` +
        `The new version is kept as ${join(folder, `new-${NAME}`)}.`,
    });
    expect(Math.round(disk.waits.reduce((sum, wait) => sum + wait) / 1000)).toBe(5);
    await expect(writeAtomically(path, 'second')).rejects.toThrow(`new2-${NAME}.`);
    expect(files()).toEqual({ [NAME]: 'old', [`new-${NAME}`]: 'first', [`new2-${NAME}`]: 'second' });
  },
);

it('names the temporary file if that is the one in use', async () => {
  const { path, disk } = heldFile();
  disk.fault = (step) => step.startsWith('rename') && 'EBUSY';
  const { message } = await writeAtomically(path, 'new').catch((error) => error);
  expect(fs.readFileSync(/kept as (.*\.partial)\.$/.exec(message)[1], 'utf8')).toBe('new');
});

it.each([
  ['EBUSY', 'in use'],
  ['EPERM', 'you may not write there'],
])('where opening the file gives %s, says "%s"', async (code, words) => {
  const { path, disk } = heldFile();
  disk.fault = (step) => (step === REPLACING && 'EPERM') || (step === `open ${NAME}` && code);
  await expect(writeAtomically(path, 'new')).rejects.toThrow(words);
});

it.skipIf(process.platform === 'win32')(
  "blames permissions for another's file in a folder like /tmp",
  async () => {
    const { folder, path } = heldFile();
    fs.chmodSync(folder, 0o1777);
    const user = vi.spyOn(process, 'getuid').mockReturnValue(process.getuid() + 1);
    onTestFinished(() => user.mockRestore());
    await expect(writeAtomically(path, 'new')).rejects.toThrow(/you may not write there.*kept as/);
  },
);

it('does not wait on a fault that waiting cannot mend', async () => {
  const { path, disk, files } = heldFile('EROFS');
  await expect(writeAtomically(path, 'new')).rejects.toThrow('the disk is read-only');
  expect([files(), disk.waits]).toEqual([{ [NAME]: 'old' }, []]);
});

it('stops waiting when it is cancelled, and leaves nothing', async () => {
  const { path, disk, files } = heldFile();
  const controller = new AbortController();
  disk.fault = (step) => step === REPLACING && (controller.abort(), 'EPERM');
  await expect(writeAtomically(path, 'new', { signal: controller.signal })).rejects.toMatchObject({
    name: 'AbortError',
  });
  expect([files(), disk.waits.length]).toEqual([{ [NAME]: 'old' }, 1]);
});
