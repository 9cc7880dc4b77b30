import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sluice } from '../setup/command';
import { startSession } from '../workspace/session';
import { sharedPath } from './shared';

test.each(['graphs/human-length4-count4.graph.gz', 'reads/prmt2-short.bam'])(
  'the workspace exports what the command line does for %s',
  async (name) => {
    const { open, invoke, exportAs, folder } = startSession();
    const input = sharedPath('data', name);
    await open(input);
    await invoke('changeSettings', { certainty: false });
    await exportAs('window.gtf', { format: 'gtf' });
    expect(sluice(['decompose', input])).toMatchObject({
      status: 0,
      stdout: readFileSync(join(folder, 'window.gtf'), 'utf8'),
    });
  },
);

test.each([
  'graphs/catfish-example.sgr',
  'graphs/ecoli-cyclic.graph',
  'intron-graphs',
  'annotations/mikado_stringtie.gtf',
  'annotations/refseq_gffread.gff3',
  'annotations/flair_isoforms.bed',
  'reads/prmt2-long.bam',
  'reads/encode-no-strand-tag.bam',
])('a project gives back every gene and result of %s', async (name) => {
  const { open, invoke, saveAs, exportAs, workspace, page, folder } = startSession();
  const contents = () =>
    JSON.parse(
      JSON.stringify(workspace.document.entries.map(({ gene, answers }) => [gene, answers[0].result])),
    );
  expect(await open(sharedPath('data', name))).toBe('done');
  await invoke('changeSettings', { timeout: 0.2 });
  await exportAs('before.gtf', { format: 'gtf' });
  const [before, { warnings }] = [contents(), page.state.document];
  await saveAs('a.sluice');

  expect(await open('a.sluice')).toBe('done');
  expect(page.state.document.warnings).toEqual(warnings);
  expect(contents()).toEqual(before);
  await exportAs('after.gtf', { format: 'gtf' });
  expect(readFileSync(join(folder, 'after.gtf'), 'utf8')).toBe(
    readFileSync(join(folder, 'before.gtf'), 'utf8'),
  );
});
