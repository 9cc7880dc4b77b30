import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { OutputError } from '../../src-main/files/output-error';
import { writeAtomically } from '../../src-main/files/write-atomically';
import { scratchFolder } from '../setup/scratch';

const read = (path) => fs.readFileSync(path, 'utf8');
const LONG = 'x'.repeat(100_000);

function existingFile() {
  const folder = scratchFolder();
  const path = join(folder, 'out.txt');
  fs.writeFileSync(path, 'old');
  const expectUntouched = () => {
    expect(read(path)).toBe('old');
    expect(fs.readdirSync(folder)).toEqual(['out.txt']);
  };
  return { folder, path, expectUntouched };
}

it('writes texts and bytes in order, and shows none of them until all are written', async () => {
  const { folder, path } = existingFile();
  async function* content() {
    yield* ['é', Buffer.from('bytes'), LONG, 'a'];
    expect(read(path)).toBe('old');
    yield 'b';
  }
  await writeAtomically(path, content());
  expect(read(path)).toBe(`ébytes${LONG}ab`);
  expect(fs.readdirSync(folder)).toEqual(['out.txt']);
});

it('writes an empty file, under the longest name allowed', async () => {
  const path = join(scratchFolder(), 'n'.repeat(process.platform === 'win32' ? 100 : 255));
  await writeAtomically(path, '');
  expect(read(path)).toBe('');
});

it("passes on the content's own error, and keeps the old file", async () => {
  const { path, expectUntouched } = existingFile();
  const fault = Object.assign(new Error('the input vanished'), { code: 'ENOENT' });
  function* content() {
    yield LONG;
    throw fault;
  }
  await expect(writeAtomically(path, content())).rejects.toBe(fault);
  expectUntouched();
});

it('cleans up the moment that it is aborted', async () => {
  const { path, expectUntouched } = existingFile();
  const controller = new AbortController();
  function* content() {
    yield LONG;
    controller.abort();
    if (process.platform !== 'win32') expectUntouched();
  }
  await expect(writeAtomically(path, content(), { signal: controller.signal })).rejects.toThrow(/abort/);
  expectUntouched();
});

it.each(['writeFile', 'sync'])(
  'explains a disk that proves full at %s, and keeps the old file',
  async (step) => {
    const { path, expectUntouched } = existingFile();
    const handle = await open(path);
    const spy = vi.spyOn(Object.getPrototypeOf(handle), step).mockRejectedValue({ code: 'ENOSPC' });
    onTestFinished(() => spy.mockRestore());
    await handle.close();
    await expect(writeAtomically(path, 'new')).rejects.toThrow(`Cannot write ${path}: the disk is full`);
    expectUntouched();
  },
);

it('explains a missing folder, and a folder given as the file', async () => {
  const folder = scratchFolder();
  await expect(writeAtomically(join(folder, 'no/out.txt'), '')).rejects.toThrow(/folder does not exist/);
  await expect(writeAtomically(folder, '')).rejects.toThrow(OutputError);
});

it('refuses to replace an input, under any of its names', async () => {
  const { folder, path } = existingFile();
  const link = join(folder, 'hard-link');
  fs.linkSync(path, link);
  for (const output of [path, `${folder}/./out.txt`, link]) {
    await expect(writeAtomically(output, 'new', { inputs: [undefined, path] })).rejects.toThrow(
      /is an input/,
    );
  }
  expect(read(path)).toBe('old');
});

describe.skipIf(process.platform === 'win32')('with POSIX files', () => {
  it('keeps the mode of the file that it replaces', async () => {
    const { path } = existingFile();
    fs.chmodSync(path, 0o640);
    await writeAtomically(path, 'new');
    expect(fs.statSync(path).mode & 0o777).toBe(0o640);
  });

  it('writes through a symbolic link, even one that leads to no file yet', async () => {
    const { folder, path } = existingFile();
    for (const target of ['out.txt', 'later.txt']) {
      const link = join(folder, `to-${target}`);
      fs.symlinkSync(target, link);
      await writeAtomically(link, 'new');
      expect([fs.readlinkSync(link), read(join(folder, target))]).toEqual([target, 'new']);
    }
    await expect(writeAtomically(join(folder, 'to-out.txt'), '', { inputs: [path] })).rejects.toThrow(
      /is an input/,
    );
  });

  it('writes into a named pipe instead of replacing it', async () => {
    const pipe = join(scratchFolder(), 'pipe');
    execFileSync('mkfifo', [pipe]);
    const [text] = await Promise.all([fs.promises.readFile(pipe, 'utf8'), writeAtomically(pipe, 'new')]);
    expect([text, fs.statSync(pipe).isFIFO()]).toEqual(['new', true]);
  });
});
