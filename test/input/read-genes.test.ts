import { join } from 'node:path';
import { expect, it } from 'vitest';
import { readGenes } from '../../src-main/input/read-genes';
import { gtfRows, read, readPath, withFiles } from '../formats/reading';

const MANY = Array.from(
  { length: 9000 },
  (_, n) => `# graph number = ${n} name = g${n}\r\n0 1 ${n}\r\n1 2 ${n}\r\n`,
).join('');

it('streams a file in batches, with rising progress and true line numbers', () =>
  withFiles({ input: MANY, reference: gtfRows('G', 't', '1-9').repeat(3000) }, async (folder) => {
    const options = { annotationFile: join(folder, 'reference') };
    const progress: number[] = [];
    const batches = [];
    for await (const batch of readGenes(join(folder, 'input'), options, {
      onProgress: (share) => progress.push(share),
    }))
      batches.push(batch);
    expect(batches.length).toBeGreaterThan(3);
    expect(batches.flat().map(({ line, counts }) => `${line} ${counts}`)).toEqual(
      Array.from({ length: 9000 }, (_, n) => `${3 * n + 1} ${n},${n}`),
    );
    expect(progress).toEqual([...progress].sort());
    expect(progress.at(-1)).toBe(1);
  }));

it('stops with the reason of an aborted signal', () =>
  withFiles({ input: MANY }, async (folder) => {
    const control = new AbortController();
    const batches = readGenes(join(folder, 'input'), {}, { signal: control.signal });
    await batches.next();
    control.abort(new Error('enough'));
    await expect(batches.next()).rejects.toThrow('enough');
  }));

it('names the file that is missing or wrong', () =>
  withFiles({ input: '0 1 1\n' }, async (folder) => {
    const [input, absent] = [join(folder, 'input'), join(folder, 'absent')];
    await expect(readPath(absent)).rejects.toThrow(`${absent}: there is no such file`);
    await expect(readPath(input, { annotationFile: absent })).rejects.toThrow(
      `${absent}: there is no such file`,
    );
    await expect(readPath(input, { annotationFile: folder })).rejects.toThrow(`${folder}: this is a folder`);
    await expect(readPath(input, { annotationFile: input })).rejects.toThrow('no GTF, GFF3 or BED12');
  }));

it('says when an abundance table has nothing to apply to', async () => {
  const { warnings } = await read('0 1 1\n', { abundanceFile: 'id,count\na,1\n' });
  expect(warnings).toEqual([expect.stringContaining('not used')]);
});

it('says when a region has nothing to apply to', () =>
  withFiles({ input: '0 1 1\n' }, async (folder) => {
    const { warnings } = await readPath(join(folder, 'input'), { region: 'chr2' });
    expect(warnings).toEqual([
      'The region was not used, since it applies only to alignments (BAM, SAM or CRAM).',
    ]);
  }));
