import { expect, test } from 'vitest';
import { fixture, samOf } from '../alignments/made-sam';
import { reads } from '../reads/made-bam';
import { startSession, until } from './session';

test('a CRAM that arrives with its index is opened as indexed reads', async () => {
  const { opener, page } = startSession();
  expect(await opener.openPaths([fixture('reads.cram.crai'), fixture('reads.cram')])).toBe('done');
  expect(page.state.document.input).toMatchObject({ name: 'reads.cram', kind: 'reads', indexed: true });
  expect(page.notices).toEqual([]);
});

test('filters apply when a SAM is read again, and a project keeps them', async () => {
  const { open, invoke, saveAs, page } = startSession();
  const duplicates = reads(5, '5001-5200 5701-5900', { flags: 0x400 });
  await open(samOf([...reads(5, '1001-1200 1701-1900'), ...duplicates]));
  await until(() => page.state.document.geneCount === 2);
  const settings = {
    ...{ ignoreDuplicates: true, minMappingQuality: 3, ignoreSequences: ['chrM'] },
    thresholds: { minChainReads: 4 },
  };
  await invoke('reread', { settings });
  await saveAs('a.sluice');
  await open('a.sluice');
  await until(() => page.state.document.reading === 'complete');
  expect(page.state.document).toMatchObject({ geneCount: 1, readSettings: settings });
});
