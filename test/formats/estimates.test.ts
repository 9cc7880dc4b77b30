import { describe, expect, it } from 'vitest';
import { formatGenes } from '../../src-core/formats/format-genes';
import { Summary } from '../../src-main/cli/summary';
import { Terminal } from '../../src-main/cli/terminal';
import { gtfRows, lines, read, tableOf, write } from './reading';

const [A, B, C] = ['c:1-100:+', 'c:201-300:+', 'c:401-500:+'];
const annotationFile = gtfRows('G', 'skip', '1-100 401-500', { sequence: 'c' });

/** No read skips the middle exon, but the annotation does. */
async function estimated(status = 'converged') {
  const { gene } = await read(lines(`${A} ${B} 9`, `${B} ${C} 8`, `${A} ${C} 0`), { annotationFile });
  const transcripts = [
    { weight: 8, path: [0, 1, 2], confidence: 0.912345, reads: 123456.789, shareRange: [0.61234, 0.95] },
    { weight: 1, path: [0, 2], confidence: 0.4, reads: 0.00012345, shareRange: [0, 0.3] },
  ];
  const leftOut = [{ weight: 1, path: [0, 1], confidence: 0.05, reads: 2, shareRange: [0, 0.2] }];
  gene.estimate = { model: 'reads', status, transcripts, minConfidence: 0.3 };
  return { gene, result: { status: 'optimal', lowerBound: 3, correction: 2, transcripts, leftOut } };
}
const written = async (format, status?) => formatGenes([await estimated(status)], { format });

describe('exports of a gene from reads', () => {
  it('add attributes after the released ones', async () => {
    const gtf = await written('gtf');
    expect(gtf).toContain(
      'novelty "novel"; confidence "0.9123"; reads "123456.79"; share_min "0.6123"; share_max "0.95"; ref_gene_id "G"; structural_category ',
    );
    expect(gtf).toContain(
      'reference_id "skip"; confidence "0.4"; reads "0.000123"; share_min "0"; share_max "0.3"; ref_gene_id "G"; uncrossed_introns "101-400"; structural_category "full-splice_match";\n',
    );
    expect(await written('gff3')).toContain(
      ';confidence=0.4;reads=0.000123;share_min=0;share_max=0.3;ref_gene_id=G;uncrossed_introns=101-400;structural_category=full-splice_match\n',
    );
  });

  it('add columns after the released ones', async () => {
    const row = tableOf(await written('tsv', 'effort-spent'))[1];
    expect(Object.entries(row).slice(22, 31)).toEqual([
      ['path', `${A} ${C}`],
      ['confidence', '0.4'],
      ['reads', '0.000123'],
      ['share_min', '0'],
      ['share_max', '0.3'],
      ['ref_gene_id', 'G'],
      ['uncrossed_introns', '101-400'],
      ['estimate', 'effort-spent'],
      ['structural_category', 'full-splice_match'],
    ]);
  });

  it('mark an event that rests on an intron which no read crosses', async () => {
    expect(tableOf(await written('events'))).toMatchObject([
      { event: 'skipped_exon', uncrossed_introns: '101-400' },
    ]);
  });

  it('add fields to JSON Lines, also for what was left out', async () => {
    expect(JSON.parse(await written('jsonl'))).toMatchObject({
      transcripts: [{ confidence: 0.912345 }, { reads: 0.00012345, uncrossedIntrons: [[101, 400]] }],
      leftOut: [{ confidence: 0.05, reads: 2, shareRange: [0, 0.2], refGeneId: 'G' }],
    });
  });

  it.each(['gtf', 'gff3', 'bed', 'tsv', 'jsonl', 'paths', 'gfa'])(
    'mark an unfinished fit in %s',
    async (format) => {
      expect(await written(format, 'effort-spent')).toContain('effort-spent');
      expect((await written(format)) + (await written(format, 'unknown'))).not.toMatch(/converged|unknown/);
    },
  );

  it('do not call its counts adjusted', async () => {
    const bed = await written('bed');
    expect(bed.match(/^#.*/gm)).toEqual(['# No read crosses the intron 101-400 of input.t2.']);
    const warnings = [];
    const { gene } = await estimated();
    const graph = formatGenes([{ gene }], { format: 'graph', onWarning: (text) => warnings.push(text) });
    expect([graph, warnings]).toEqual([expect.stringContaining('correction = 2'), []]);
  });

  it('mark no junction of a gene that is not estimated', async () => {
    const { gene, result } = await estimated();
    expect(formatGenes([{ gene: { ...gene, estimate: undefined }, result }])).not.toContain('uncrossed');
  });
});

describe('the summary of genes from reads', () => {
  async function summary(flags, status?) {
    let text = '';
    const summary = new Summary(new Terminal({ write: (line) => (text += line), on() {} }), flags);
    for (const { gene, result } of [await estimated(), await estimated(status)]) summary.add(gene, result);
    summary.print();
    return text.replace(/in [\d.]+ s/, 'in 0 s');
  }

  it("has an estimate's words, and no warning", async () => {
    expect(await summary({}, 'abandoned')).toBe(
      lines(
        'Left out 2 transcripts of low confidence. --min-confidence 0 keeps every candidate.',
        '2 genes, 4 transcripts, in 0 s',
        '  2 estimated from reads, so not proved',
        '  1 whose estimate did not finish',
      ),
    );
  });

  it('warns of what the count and share limits left out', async () => {
    expect(await summary({ minConfidence: 0 })).toMatch(
      /^warning: Left out 2 transcripts below the minimum count/,
    );
  });

  it.each([{ certainty: true }, { onlyCertain: true }])('warns once of %j', async (flags) => {
    expect((await summary(flags)).match(/^warning: .*confidence is the figure to read/gm)).toHaveLength(1);
  });
});

it('gives each transcript the annotated gene that it matches, or else is closest to', async () => {
  const named = (gene, exons, strand = '+') =>
    gtfRows(gene, `${gene}.1`, exons, { strand, more: `gene_name "${gene}-name";` });
  const transcripts = {
    // `wide` has this intron too, and more of these bases.
    '1-150 201-300': 'matched',
    '1001-1100 1201-1900 1951-1960': 'spliced',
    '1301-1320': 'wide',
    '5001-5100 5201-5300': '',
  };
  const input = Object.keys(transcripts).map((exons, n) =>
    gtfRows('L', `t${n}`, exons, { more: `cov ${9 - 2 * n};` }),
  );
  const { genes } = await read(input.join(''), {
    annotationFile:
      named('wide', '1-150 201-2000 2101-2200') +
      named('matched', '141-150 201-210') +
      named('spliced', '1091-1100 1201-1210') +
      named('opposite', '5001-5100 5201-5300', '-'),
  });
  const rows = tableOf(write('tsv', genes));
  expect(rows.map((row) => row.ref_gene_id)).toEqual(Object.values(transcripts));
  expect(rows.map((row) => row.gene_name)).toEqual([
    'matched-name',
    'spliced-name',
    'wide-name',
    'wide-name',
  ]);
});
