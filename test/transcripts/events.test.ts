import { describe, expect, it } from 'vitest';
import { formatGenes } from '../../src-core/formats/format-genes';
import { solveGene } from '../../src-core/solve/solve-gene';
import { eventsOf } from '../../src-core/transcripts/events/events';
import { findEvents } from '../../src-core/transcripts/events/find-events';
import { lines, read, tableOf, write } from '../formats/reading';
import { exonsOn, readMade, rowsOn, STRANDS, textOn } from './made-genes';

const pairOn = (strand, included, excluded) =>
  rowsOn(strand, 'a', included, { more: 'cov "30";' }) + rowsOn(strand, 'b', excluded, { more: 'cov "10";' });
const SKIPPING = ['101-200 301-400 501-600', '101-200 501-600'] as const;

describe.each(STRANDS)('on strand %s', (strand) => {
  it.each([
    ['skipped_exon', ...SKIPPING, '301-400'],
    ['mutually_exclusive_exons', '101-200 301-350 501-600', '101-200 401-450 501-600', '301-350'],
    ['retained_intron', '101-400', '101-200 301-400', '201-300'],
    ['alternative_donor', '101-230 301-400', '101-200 301-400', '201-230'],
    ['alternative_acceptor', '101-200 298-400', '101-200 301-400', '298-300'],
    ['alternative_first_exon', '101-200 501-600', '301-400 501-600', '101-200'],
    ['alternative_last_exon', '101-200 501-600', '101-200 301-400', '501-600'],
  ])('finds one %s, with its place and PSI', async (event, included, excluded, place) => {
    const { genes } = await readMade(pairOn(strand, included, excluded));
    const rows = tableOf(write('events', genes));
    expect(rows).toMatchObject([
      { event, psi: '0.75', count: '40', included_transcripts: 'G.t1', excluded_transcripts: 'G.t2' },
    ]);
    expect(`${rows[0]!.start}-${rows[0]!.end}`).toBe(textOn(strand, place));
  });

  it.each([
    ['other ends', ['101-200 301-400', '151-200 301-380'], []],
    ['a transcript that starts inside an intron', ['101-200 301-400', '251-400'], []],
    ['a first exon against an inner one', ['101-200 301-400 701-800', '501-600 701-800'], []],
    [
      'two exons that a third transcript has together',
      ['101-200 301-350 501-600', '101-200 401-450 501-600', '101-200 301-350 401-450 501-600'],
      ['skipped_exon', 'skipped_exon'],
    ],
  ])('makes no more of %s than there is', (_, transcripts, kinds) => {
    const events = findEvents(
      transcripts.map((text) => exonsOn(strand, text)),
      strand,
    );
    expect(events.map(({ kind }) => kind)).toEqual(kinds);
  });
});

it('names no donor or first exon where the strand is unknown', () => {
  const kindOf = (...texts) =>
    findEvents(
      texts.map((text) => exonsOn('+', text)),
      '.',
    )[0]!.kind;
  expect(kindOf('101-230 301-400', '101-200 301-400')).toBe('alternative_splice_site');
  expect(kindOf('101-200 501-600', '301-400 501-600')).toBe('alternative_terminal_exon');
});

it('gives PSI per sample, and per group over the samples that have one', async () => {
  const { gene } = await readMade(pairOn('+', ...SKIPPING));
  const result = solveGene(gene);
  result.transcripts[0]!.sampleWeights = [18, 1, 0, 11];
  result.transcripts[1]!.sampleWeights = [2, 1, 0, 7];
  const samples = [...'wxyz'].map((name) => ({ name, group: name === 'z' ? 'B' : 'A' }));
  expect(tableOf(formatGenes([{ gene, result }], { format: 'events', samples }))).toMatchObject([
    {
      psi_w: '0.9',
      psi_x: '0.5',
      psi_y: '',
      mean_psi_A: '0.7',
      mean_psi_B: '0.6111',
      count_w: '20',
      count_y: '0',
    },
  ]);
});

it('counts a transcript that was left out, but lists no event for it', async () => {
  const { gene } = await readMade(pairOn('+', ...SKIPPING));
  const { transcripts } = solveGene(gene);
  const [including, skipping] = transcripts;
  expect(eventsOf(gene, { transcripts, leftOut: [{ ...including!, weight: 4 }] })).toMatchObject([
    { psi: 34 / 44, included: { transcripts: [0] } },
  ]);
  expect(eventsOf(gene, { transcripts: [including!, including!], leftOut: [skipping!] })).toEqual([]);
});

it('takes PSI of molecules, and gives none where there are no abundances', async () => {
  const input = rowsOn('+', 'a', SKIPPING[0]) + rowsOn('+', 'b', SKIPPING[1]);
  const abundanceFile = lines(['Name', 'NumReads'], ['a', 300], ['b', 200]);
  expect(tableOf(write('events', (await read(input, { abundanceFile })).genes))).toMatchObject([
    { psi: '0.5' },
  ]);
  expect(tableOf(write('events', (await read(input)).genes))).toMatchObject([{ psi: '' }]);
});
