import { expect, test } from 'vitest';
import { GeneReceiver, GeneSender } from '../../src-core/ipc/gene-wire';
import { reads, rebuildGene } from '../reads/made-bam';
import { genesOf } from '../samples/made-samples';

const [WHOLE, SKIPPED] = ['1001-1400 2001-2200 3001-3600', '1001-1400 3001-3600'];

test('the page gets every state whole, though a gene and its reads are sent only when they change', async () => {
  const [gene] = await genesOf([reads(90, WHOLE), reads(40, SKIPPED)]);
  const [other] = await genesOf([reads(9, WHOLE)]);
  const edited = rebuildGene(gene, { minJunctionReads: 50 });
  const states = [gene, gene, edited, gene, other, { ...other, evidence: undefined }].map(
    (own, revision) => ({ gene: own, revision }),
  );
  const sender = new GeneSender();
  const sent = states.map((state) => structuredClone(sender.pack(state)));
  expect(sent.map(({ gene }) => gene && (gene.evidence?.chains.length ?? 'none'))).toEqual([
    2,
    undefined,
    0,
    0,
    1,
    'none',
  ]);

  const receiver = new GeneReceiver();
  expect(sent.map((state) => receiver.unpack(state))).toEqual(states);
  expect([sent[1], sent[2]].map((state) => new GeneReceiver().unpack(state))).toEqual([undefined, undefined]);
});
