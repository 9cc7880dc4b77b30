import { describe, expect, it } from 'vitest';
import { motifOf, reverseComplement, sequenceOf } from '../../src-core/transcripts/sequence/bases';
import { codingRegionOf, codingSpanOf } from '../../src-core/transcripts/sequence/coding-region';
import { frameAgainstAnnotation } from '../../src-core/transcripts/sequence/frame';
import { surroundingsOf } from '../../src-core/transcripts/sequence/surroundings';
import { fileOf } from '../alignments/made-sam';
import { lines, write } from '../formats/reading';
import { exonsOn, genomeOn, placedOn, readMade, rowsOn, STRANDS, textOn } from './made-genes';

// The genome is all C, which is proline in every frame.
const EXONS = '101-200 301-399 501-600 701-800';
const CODING = '111-200 301-399 501-600 701-702';
const PARTS = { 111: 'ATG', 201: 'GT', 299: 'AG', 600: 'T', 701: 'AA' };

describe.each(STRANDS)('on strand %s', (strand) => {
  async function made(exons, parts, { annotation = '', sequence = 'chr1', ...options } = {}) {
    const genomeFile = genomeOn(strand, parts, sequence);
    const { gene } = await readMade(rowsOn(strand, 't', exons, { sequence }), {
      genomeFile,
      annotation,
      ...options,
    });
    const placed = placedOn(strand, exons);
    return { gene, placed, coding: codingRegionOf(gene, placed)! };
  }
  const annotated = (cds = CODING) => ({ annotation: rowsOn(strand, 'known', EXONS, { cds }) });

  it('splices the sequence, and reads a motif as it is transcribed', async () => {
    const { gene, placed } = await made('101-104 301-303', { 101: 'AATGGT', 299: 'AGTTA' });
    expect(sequenceOf(gene, placed)).toBe('AATGTTA');
    expect(motifOf(gene, exonsOn(strand, '105-300')[0]!, strand)).toBe('GT–AG');
    expect(write('fasta', [gene])).toMatch(/^>G\.t1 gene_id=G place=\S+ junctions=4\nAATGTTA\n$/);
    const around = (kind, text) => surroundingsOf(gene, placed, { kind, stretch: exonsOn(strand, text)[0]! });
    expect(around('junction', '105-300')).toEqual({ before: 'AATG', part: '|', after: 'TTA' });
    expect(around('exon', '301-302')).toEqual({ before: 'AATG|', part: 'TT', after: 'A' });
  });

  it('takes the longest frame, and writes a stop codon that an intron splits', async () => {
    const { gene, coding } = await made(EXONS, { ...PARTS, 711: 'ATG' });
    expect(coding).toMatchObject({
      start: 'longest_frame',
      protein: `M${'P'.repeat(95)}`,
      likelyDecay: false,
    });
    const rowsOf = (format, type) => [
      ...write(format, [gene], { cds: true }).matchAll(
        new RegExp(`\t${type}\t(\\d+)\t(\\d+)\t.\t.\t(\\d)`, 'g'),
      ),
    ];
    const placesOf = (format, type) =>
      rowsOf(format, type)
        .map(([, start, end]) => `${start}-${end}`)
        .join(' ');
    expect(placesOf('gtf', 'CDS')).toBe(textOn(strand, '111-200 301-399 501-599'));
    expect(placesOf('gtf', 'stop_codon')).toBe(textOn(strand, '600-600 701-702'));
    expect(placesOf('gff3', 'CDS')).toBe(textOn(strand, CODING));
    expect(
      rowsOf('gff3', 'CDS')
        .map((row) => row[3])
        .join(''),
    ).toBe(strand === '+' ? '0002' : '2000');
    expect(write('gtf', [gene])).not.toContain('CDS');
    for (const format of ['gtf', 'gff3', 'bed'] as const) {
      const { gene: again } = await readMade(write(format, [gene], { cds: true }));
      expect(again.inputTranscripts![0]!.cds).toEqual(coding.span);
    }
  });

  it('prefers an annotated start, even at CTG, to a longer frame', async () => {
    const { coding } = await made(EXONS, { ...PARTS, 102: 'ATG', 111: 'CTG' }, annotated());
    expect(coding).toMatchObject({ start: 'annotated', span: exonsOn(strand, '111-702')[0] });
    expect(coding.protein).toMatch(/^MP+$/);
  });

  it('takes no start from a coding region that is cut short at its 5′ end', async () => {
    const { coding } = await made(EXONS, PARTS, annotated('102-200 301-399 501-600 701-702'));
    expect(coding).toMatchObject({ start: 'longest_frame', span: exonsOn(strand, '111-702')[0] });
  });

  it.each([
    [50, false],
    [51, true],
  ])('flags decay for a stop %d bases before the last junction: %s', async (distance, likelyDecay) => {
    const { coding } = await made(`101-${203 + distance} 301-400`, { 111: 'ATG', 201: 'TAA' });
    expect(coding).toMatchObject({ basesToLastJunction: distance, likelyDecay });
  });

  it.each([
    ['91-200 301-399 501-600 701-800', 'same_protein'],
    ['101-200 501-600 701-800', 'kept'],
    ['101-200 302-399 501-600 701-800', 'shifted'],
    ['101-399 501-600 701-800', 'other_stop'],
  ])('compares the frame of %s with the annotated one: %s', async (exons, change) => {
    const { gene, placed, coding } = await made(exons, { ...PARTS, 231: 'TAG' }, annotated());
    expect(frameAgainstAnnotation(gene, { exons: placed.exons, coding })).toMatchObject({
      change,
      against: { id: 'known' },
    });
  });

  it('reads through TGA only where the annotation does', async () => {
    const parts = { ...PARTS, 304: 'TGA' };
    expect((await made(EXONS, parts, annotated())).coding.protein).toMatch(/^MP{30}UP{64}$/);
    expect((await made(EXONS, parts)).coding).toMatchObject({
      protein: `M${'P'.repeat(30)}`,
      likelyDecay: true,
    });
  });

  it('gives a mitochondrion its own code', async () => {
    const parts = { 111: 'ATG', 201: 'TGAATAAGATAA' };
    const tailOf = async (options) => (await made('101-220', parts, options)).coding.protein.slice(30);
    expect(await tailOf({})).toBe('');
    expect(await tailOf({ sequence: 'chrM' })).toBe('WM');
    expect(await tailOf({ sequence: 'MT', mitochondrialCode: 'invertebrate' })).toBe('WMS');
  });

  it('predicts nothing from a short frame, or across a gap in the assembly', async () => {
    expect((await made('101-400', { 111: 'ATG', 141: 'TAA' })).coding).toBeUndefined();
    expect((await made('101-400', { 111: `ATG${'N'.repeat(200)}` })).coding).toBeUndefined();
  });

  it('draws the annotated span on a reference transcript, and a predicted one only if the file has none', async () => {
    const spansOf = async (annotation) => {
      const { gene } = await made(EXONS, PARTS, { annotation });
      return gene.reference!.map((listed) => codingSpanOf(gene, listed));
    };
    const other = rowsOn(strand, 'other', EXONS);
    expect(await spansOf(annotated('301-399').annotation + other)).toEqual([
      exonsOn(strand, '301-399')[0],
      undefined,
    ]);
    expect(await spansOf(other)).toEqual(exonsOn(strand, '111-702'));
  });

  it('skips the bases before the first whole codon of an annotated region', async () => {
    const rows = rowsOn(strand, 't', '101-200', { cds: '101-150' }).replace(/(CDS.*\t[-+]\t)\./, '$12');
    expect((await readMade(rows)).gene.inputTranscripts![0]!.cds).toEqual(exonsOn(strand, '103-150')[0]);
  });
});

it('complements codes for several bases', () => {
  expect(reverseComplement('ACGTRYKMSWBDHVN')).toBe('NBDHVWSKMRYACGT');
});

it('finds the frame on either strand for a graph that has coordinates but no strand', async () => {
  const graph = lines('start chr1:1601-1900 5', 'chr1:1601-1900 end 5');
  const { genes } = await readMade(graph, { genomeFile: genomeOn('-', { 111: 'ATG', 201: 'TAA' }) });
  expect(write('protein', genes)).toMatch(/predicted_cds=chr1:1798-1890:- .*\nMP{29}\n$/);
  expect(write('gtf', genes, { cds: true })).not.toContain('CDS');
});

it('notices a genome of another assembly, and says which sequences it could not write', async () => {
  const input = rowsOn('+', 't', '101-200 301-400 501-600 701-800 901-1000', { more: 'cov "1";' });
  const motifs = (shift) =>
    Object.fromEntries([201, 401, 601, 801].map((start) => [start + shift, `GT${'C'.repeat(96)}AG`]));
  const warningsFor = async (genomeFile) => (await readMade(input, { genomeFile })).warnings.join();
  expect(await warningsFor(genomeOn('+', motifs(0), '1'))).toBe('');
  expect(await warningsFor(genomeOn('+', motifs(7)))).toMatch(/another assembly: 0 of 4 introns/);
  expect(await warningsFor(genomeOn('+', {}, 'chr2'))).toMatch(
    /lacks 1 of the input's sequences, such as chr1/,
  );

  const { genes, warnings } = await readMade(input, { genomeFile: fileOf(`>chr1\n${'C'.repeat(150)}\n`) });
  expect(write('fasta', genes, { onWarning: (text) => warnings.push(text) })).toBe('');
  expect(warnings).toEqual([
    expect.stringMatching(/Gene G reaches past the end/),
    expect.stringMatching(/G\.t1 was left out/),
  ]);
});

it("keeps the input's own transcripts, with their names and abundances", async () => {
  const rows = (more) => rowsOn('+', 'ENST1', '101-200', { more: `transcript_name "ABC-201"; ${more}` });
  const own = { id: 'ENST1', name: 'ABC-201', exons: [[101, 200]] };
  expect((await readMade(rows('TPM "2.5";'))).gene).toMatchObject({
    countUnit: 'TPM',
    inputTranscripts: [{ ...own, abundance: 2.5 }],
  });
  expect((await readMade(rows(''))).gene.inputTranscripts).toEqual([own]);
});
