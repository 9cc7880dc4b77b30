import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../../src-core/model/input-error';
import { OUTPUT_FORMAT_NAMES } from '../../src-core/formats/writers';
import type { Gene } from '../../src-core/model/gene';
import { readTruthFile } from '../../src-main/input/read-truth';
import {
  constraintsOf,
  edgesOf,
  gtfRows,
  lines,
  read,
  readPath,
  transcriptsOf,
  withFiles,
  write,
} from './reading';
import { AWKWARD_TABLE, INTRON_GRAPH, TIED_GRAPH } from './samples';

const transcript = fc.record({
  bounds: fc.uniqueArray(fc.integer({ min: 1, max: 14 }), { minLength: 2, maxLength: 8 }),
  count: fc.integer({ min: 1, max: 9999 }).map((hundredths) => hundredths / 100),
});
const annotatedGene = fc.record({
  strand: fc.constantFrom('+', '-', '.'),
  transcripts: fc.array(transcript, { minLength: 1, maxLength: 3 }),
});
const annotation = fc.array(annotatedGene, { minLength: 1, maxLength: 3 }).map((genes) =>
  genes
    .flatMap(({ strand, transcripts }, g) =>
      transcripts.map(({ bounds, count }, t) => {
        const at = bounds.slice(bounds.length % 2).sort((a, b) => a - b);
        const exons = at.flatMap((start, i) => (i % 2 ? [] : [`${10 * start}-${10 * at[i + 1]!}`]));
        return gtfRows(`g${g}`, `g${g}.${t}`, exons.join(' '), { strand, more: `cov "${count}";` });
      }),
    )
    .join(''),
);

describe('round trips', () => {
  const check = (property: (genes: Gene[]) => Promise<void>) =>
    fc.assert(
      fc.asyncProperty(annotation, async (gtf) => property((await read(gtf)).genes)),
      { seed: 3, numRuns: 60 },
    );

  it.each(['gtf', 'gff3'] as const)('%s gives back the splice graph', (format) =>
    check(async (genes) => {
      const back = await read(write(format, genes));
      expect(back.genes.map(edgesOf)).toEqual(genes.map(edgesOf));
      expect(back.warnings).toEqual([]);
    }),
  );

  it('BED12 with the table of transcripts gives back the splice graph', () =>
    check(async (genes) => {
      const back = await read(write('bed', genes), { abundanceFile: write('tsv', genes) });
      expect(back.genes.map(edgesOf)).toEqual(genes.map(edgesOf));
    }));

  it('a graph file gives back the transcripts, coordinates included', () =>
    check(async (genes) => {
      expect((await read(write('graph', genes))).genes.map(transcriptsOf)).toEqual(genes.map(transcriptsOf));
    }));

  it('edges and constraints survive graph files and tables', () =>
    check(async (genes) => {
      const rows = genes.flatMap((gene) => edgesOf(gene).map((edge) => [gene.id, ...edge.split(' ')]));
      const chains = genes.map(({ id, nodes, from, to }) => [id, `${nodes[from[0]!]} ${nodes[to[0]!]}`, 2]);
      const constraintsFile = lines(['gene', 'path', 'demand'], ...chains);
      const table = await read(lines(['gene', 'from', 'to', 'count'], ...rows), { constraintsFile });
      const graph = await read(
        genes
          .map((gene, g) => lines(`# ${gene.id}`, ...edgesOf(gene), 'subpaths', chains[g]!.slice(1)))
          .join(''),
      );
      for (const back of [table, graph]) {
        expect(back.genes.map(edgesOf)).toEqual(genes.map(edgesOf));
        expect(back.genes.map(constraintsOf)).toEqual(chains.map(([, chain]) => [`${chain} ≥2`]));
      }
    }));
});

const GTF =
  gtfRows('G', 'a', '1-9 20-30', { more: 'cov "2";' }) +
  gtfRows('G', 'b', '1-12 20-30', { more: 'cov "3";' });
const GRAPH = `${TIED_GRAPH}subpaths\n1 3 4 1\npairs\n0 1 | 4 6\n# b\nc:1-9:+ c:20-30:+ 2\n`;
const { genes: sampleGenes } = await read(GTF);
const asInput = (bytes: Uint8Array) => read(bytes);

/** Per reader, a sound file and how to read a damaged copy. */
const READERS: [string, string | Buffer, (bytes: Uint8Array) => Promise<{ genes: Gene[] }>][] = [
  ['graph', GRAPH, asInput],
  ['gzip', gzipSync(GRAPH), asInput],
  ['UTF-16', Buffer.from(`\ufeff${GRAPH}`, 'utf16le'), asInput],
  [
    'ngraph',
    lines(
      '# graph number = 1',
      '#S 0 2',
      '#NODES id flow',
      '0 1.5',
      '3 2',
      '#EDGES u v flow',
      '0 1 1',
      '1 2 *',
    ),
    asInput,
  ],
  ['converted graph', write('graph', sampleGenes), asInput],
  ['edge table', AWKWARD_TABLE, asInput],
  ['GTF', write('gtf', sampleGenes), asInput],
  ['GFF3', write('gff3', sampleGenes), asInput],
  ['BED12', write('bed', sampleGenes), asInput],
  ['SJ.out.tab', lines('c 11 19 1 1 0 5 0 8', 'c 31 39 0 0 1 4 2 9'), asInput],
  ['junction BED', lines('c 0 30 JUNC1 5 + 0 30 255,0,0 2 10,10 0,20'), asInput],
  ['annotation', GTF, (annotationFile) => read(GRAPH, { annotationFile })],
  [
    'abundances',
    lines(['Name', 'NumReads'], ['a', 1.5], ['b', 2]),
    (abundanceFile) => read(GTF, { abundanceFile }),
  ],
  [
    'constraints table',
    lines('gene,path,mate,demand', 'tie,0 1,4 6,1', 'tie,1>3>4,,2'),
    (constraintsFile) => read(GRAPH, { constraintsFile }),
  ],
  [
    'constraint sections',
    lines('# name = tie', '#S 0 1', 'subpaths', '1 3 4 1'),
    (constraintsFile) => read(GRAPH, { constraintsFile }),
  ],
  [
    'truth',
    write('paths', sampleGenes),
    (truth) =>
      withFiles({ truth }, (folder) => readTruthFile(join(folder, 'truth'))).then(() => ({ genes: [] })),
  ],
  ...Object.entries(INTRON_GRAPH).map(([name, text]): (typeof READERS)[number] => [
    name,
    text,
    (bytes) => withFiles({ ...INTRON_GRAPH, [name]: bytes }, readPath),
  ]),
];

/** Either an `InputError`, or genes that the solver and every writer can take. */
async function expectNoCrash(reading: Promise<{ genes: Gene[] }>) {
  const outcome = await reading.catch((error) => error);
  if (outcome instanceof Error) return void expect(outcome).toBeInstanceOf(InputError);
  for (const gene of outcome.genes as Gene[]) {
    expect(
      [...gene.from, ...gene.to, ...gene.constraints.flatMap(({ chains }) => chains.flat())].every(
        (node) => node in gene.nodes,
      ),
    ).toBe(true);
    expect(gene.locus?.exons.some((exon) => exon && !(exon[0] >= 1 && exon[0] <= exon[1]))).toBeFalsy();
  }
  const samples = [...'ab'].map((name) => ({ name, group: name }));
  for (const format of OUTPUT_FORMAT_NAMES)
    expect(write(format, outcome.genes, format === 'switches' ? { samples } : {})).not.toMatch(
      /undefined|NaN|Infinity/,
    );
}

describe('damaged bytes give an error or a gene, never a crash', () => {
  const insertion = fc.oneof(
    fc.uint8Array({ maxLength: 3 }),
    fc.constantFrom(...'\n\t ,;"#|-019.*:=').map((text) => Buffer.from(text)),
  );
  const edits = fc.array(
    fc.record({ at: fc.nat(), cut: fc.constantFrom(0, 1, 1, 2, 9, Infinity), insertion }),
    { minLength: 1, maxLength: 3 },
  );

  it.each(READERS)('%s', async (_, sound, readBytes) => {
    await readBytes(Buffer.from(sound));
    const property = fc.asyncProperty(edits, (list) => {
      const damaged = list.reduce((bytes, { at, cut, insertion }) => {
        const start = at % (bytes.length + 1);
        return Buffer.concat([bytes.subarray(0, start), insertion, bytes.subarray(start + cut)]);
      }, Buffer.from(sound));
      return expectNoCrash(readBytes(damaged));
    });
    await fc.assert(property, { seed: 4, numRuns: 100, unbiased: true });
  });
});

// A pattern that backtracks would take minutes on these.
describe.each(READERS.filter(([, sound]) => typeof sound === 'string'))(
  'a very long line in %s',
  (_, sound, readBytes) => {
    it('ends, whatever it repeats', async () => {
      for (const unit of [' ', '1', '";', '; gene_id "', '1,']) {
        const long = `${unit.repeat(200_000 / unit.length)}x`;
        for (const text of [
          `${long}\n${sound}`,
          `#${long}\n${sound}`,
          (sound as string).replace(/\n$/, `${long}\n`),
        ]) {
          await expectNoCrash(readBytes(Buffer.from(text)));
        }
      }
    });
  },
);
