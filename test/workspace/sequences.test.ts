import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { samText } from '../alignments/made-sam';
import { reads } from '../reads/made-bam';
import { genomeOf } from '../reads/made-companions';
import { startSession } from './session';

/** A gene whose second exon appears only once its junctions are trusted. */
async function sessionWithGenome() {
  const session = startSession();
  const rows = [...reads(300, '1001-1200 1701-1900'), ...reads(1, '1001-1200 1401-1500 1701-1900')];
  await session.open('made.sam', samText(rows, { chr1: 3000 }));
  const genome = genomeOf(3000, { 1201: 'GT', 1399: 'AGTTTT', 1501: 'GT', 1699: 'AG' });
  session.answers.input.push(genome);
  await session.invoke('chooseCompanion', { kind: 'genome' });
  await session.select(0);
  const fasta = async () => {
    await session.exportAs('made.fa', { format: 'fasta' });
    return readFileSync(join(session.folder, 'made.fa'), 'utf8').replace(/>.*\n/g, '>').replaceAll('\n', '');
  };
  const addExon = async () => {
    await session.invoke('changeSettings', { minConfidence: 0 });
    for (const intron of [
      [1201, 1400],
      [1501, 1700],
    ])
      await session.invoke('setVerdict', { ...session.at(0), intron, verdict: 'trusted' });
  };
  return { ...session, genome, fasta, addExon };
}

test('an exon that an edit brings in gets its bases, and a project keeps them without the genome', async () => {
  const { fasta, addExon, saveAs, open, genome } = await sessionWithGenome();
  expect(await fasta()).toMatch(/^>C{400}$/);
  await addExon();
  await saveAs('made.sluice');
  rmSync(genome);
  await open('made.sluice');
  expect(await fasta()).toMatch(/^>C{400}>C{200}TTTTC{296}$/);
});

test('if the genome is gone, the edit stands and the export says what it lacks', async () => {
  const { fasta, addExon, genome, page } = await sessionWithGenome();
  rmSync(genome);
  await addExon();
  expect(await fasta()).toMatch(/^>C{400}$/);
  expect(page.notices.at(-1)).toMatch(/t2 was left out/);
});
