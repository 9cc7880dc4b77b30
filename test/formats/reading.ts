import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import {
  OUTPUT_FORMAT_NAMES,
  OUTPUT_FORMATS,
  type OutputFormatName,
  type WriteOptions,
} from '../../src-core/formats/writers';
import type { ReadOptions } from '../../src-core/model/read-options';
import type { Gene } from '../../src-core/model/gene';
import type { SolveOptions } from '../../src-core/model/options';
import { solveGene } from '../../src-core/solve/solve-gene';
import { describeTranscripts } from '../../src-core/transcripts/transcripts';
import { readGenes } from '../../src-main/input/read-genes';

export type Content = string | Uint8Array;

export async function readPath(path: string, options: ReadOptions = {}) {
  const genes: Gene[] = [];
  const warnings: string[] = [];
  for await (const batch of readGenes(path, options, { onWarning: (text) => warnings.push(text) })) {
    for (const gene of batch) genes.push(gene);
  }
  return { genes, gene: genes[0]!, warnings };
}

/** Writes files into a folder that lasts as long as `use` runs. */
export async function withFiles<T>(files: Record<string, Content>, use: (folder: string) => Promise<T>) {
  const folder = mkdtempSync(join(tmpdir(), 'sluice-test-'));
  try {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), content);
    }
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

type SecondFiles = Partial<Record<'constraintsFile' | 'abundanceFile' | 'annotationFile', Content>>;

/** Reads the content from a file named `input`, so that only the content can tell its format. */
export function read(input: Content, others: SecondFiles = {}) {
  return withFiles({ input, ...others }, (folder) =>
    readPath(
      join(folder, 'input'),
      Object.fromEntries(Object.keys(others).map((name) => [name, join(folder, name)])),
    ),
  );
}

/** Those that have something to say of a graph that has no coordinates, genome or samples. */
export const PLAIN_FORMATS = OUTPUT_FORMAT_NAMES.filter(
  (name) => !['events', 'fasta', 'protein', 'switches'].includes(name),
);

export function write(
  format: OutputFormatName,
  genes: Gene[],
  options: WriteOptions & Partial<SolveOptions> = {},
) {
  const writer = OUTPUT_FORMATS[format].create(options);
  const body = genes.map((gene) => writer.gene(gene, solveGene(gene, options)));
  return [writer.header, ...body, ...writer.end()].join('');
}

export const lines = (...rows: (string | (string | number)[])[]) =>
  rows.map((row) => `${typeof row === 'string' ? row : row.join('\t')}\n`).join('');

/** A gene's edges by node names, which do not depend on the order of the input. */
export const edgesOf = ({ nodes, from, to, counts }: Gene) =>
  counts.map((count, edge) => `${nodes[from[edge]!]} ${nodes[to[edge]!]} ${count}`).sort();

export const constraintsOf = ({ nodes, constraints }: Gene) =>
  constraints.map(
    ({ chains, demand }) =>
      `${chains.map((chain) => chain.map((node) => nodes[node]).join(' ')).join(' | ')} ≥${demand}`,
  );

/** The solved gene's transcripts, each as count, strand and exons. */
export const transcriptsOf = (gene: Gene) =>
  describeTranscripts(gene, solveGene(gene))
    .map(
      ({ weight, strand, exons }) => `${weight} ${strand} ${exons.map((exon) => exon.join('-')).join(' ')}`,
    )
    .sort();

export const tableOf = (text: string) => {
  const [header, ...rows] = text
    .split('\n')
    .filter(Boolean)
    .map((line) => line.split('\t'));
  return rows.map((cells) => Object.fromEntries(header!.map((name, place) => [name, cells[place]!])));
};

export function gtfRows(
  gene: string,
  transcript: string,
  exons: string,
  { sequence = 'chr1', strand = '+', more = '' } = {},
) {
  const attributes = `gene_id "${gene}"; transcript_id "${transcript}"; ${more}`;
  return lines(
    ...exons
      .split(' ')
      .map((exon) => [sequence, 'test', 'exon', ...exon.split('-'), '.', strand, '.', attributes]),
  );
}
