import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import type { Gene } from '../../src-core/model/gene';
import { solveGene } from '../../src-core/solve/solve-gene';
import { exonMapOf, exonsOfPath } from '../../src-core/transcripts/exon-map';
import { pathNames } from '../../src-core/transcripts/transcripts';
import { lines, readPath, transcriptsOf, withFiles, write } from './reading';
import { INTRON_GRAPH } from './samples';

const readFolder = (files: Record<string, string>, name = '.', options = {}) =>
  withFiles(files, (folder) => readPath(join(folder, name), options));
const inFolder = (name: string, files: Record<string, string>) =>
  Object.fromEntries(Object.entries(files).map(([file, text]) => [`${name}/${file}`, text]));

it('gives true exons, the strand of the tail, and paths by vertex', async () => {
  const { gene } = await readFolder(INTRON_GRAPH);
  expect(transcriptsOf(gene)).toEqual(['3 + 100-200 501-600', '7 + 100-200 301-400 501-600']);
  expect(solveGene(gene).transcripts.map(({ path }) => pathNames(gene, path).join())).toEqual([
    '3,0,1,4',
    '3,2,4',
  ]);
  expect(gene.nodes).toEqual(['start', 'c:100-200:+', 'c:301-400:+', 'c:501-600:+', 'end']);
});

it('makes constraints of read paths with enough reads, and reports the rest', async () => {
  const chains = ({ gene }: { gene: Gene }) =>
    gene.constraints.map(({ chains, reads }) => [pathNames(gene, chains[0]).join(), reads]);
  const usual = await readFolder(INTRON_GRAPH, 'edges.tsv');
  expect(chains(usual)).toEqual([['3,0,1', 5]]);
  expect(usual.warnings).toEqual([
    expect.stringContaining('fewer than 2 reads'),
    expect.stringContaining('do not follow'),
  ]);
  expect(chains(await readFolder(INTRON_GRAPH, '.', { minPathReads: 1 }))).toEqual([
    ['3,0,1', 5],
    ['2,4', 1],
  ]);
});

it('reads a parent in natural order, past a broken folder', async () => {
  const { genes, warnings } = await readFolder({
    ...inFolder('g10', INTRON_GRAPH),
    ...inFolder('g2', { ...INTRON_GRAPH, 'edges.tsv': 'u\tv\n0\t99\n' }),
    'other/notes.txt': '',
  });
  expect(genes.map(({ id, problem }) => [id, problem?.cause])).toEqual([
    ['g2', expect.stringMatching(/edges.tsv, line 2: vertex "99"/)],
    ['g10', undefined],
  ]);
  expect(warnings[0]).toContain('skipped other');
  await expect(readFolder({ 'notes.txt': '' })).rejects.toThrow('no IsoQuant intron graph');
});

it('points from an ordinary IsoQuant folder to its GTF and counts', async () => {
  const files = inFolder('OUT', {
    'OUT.transcript_models.gtf': '',
    'OUT.discovered_transcript_counts.tsv': '',
  });
  await expect(readFolder(files)).rejects.toThrow(
    /ilp_conversion.*Open .*OUT.transcript_models.gtf with .*OUT.discovered_transcript_counts.tsv, or the BAM/,
  );
});

it('gives the transcripts on each strand a gene ID of their own', async () => {
  const { genes } = await readFolder(
    inFolder('g', {
      'vertices.tsv': lines(
        'vertex_id type chr start end weight',
        '0 read_start c 100 100 9',
        '1 polya c 300 300 9',
        '2 polyt c 200 200 4',
        '3 read_end c 400 400 4',
      ),
      'edges.tsv': lines('u v', '0 1', '2 3'),
    }),
  );
  const found = (format, pattern) =>
    Array.from(write(format, genes).matchAll(pattern), (match) => match.slice(1).join(' '));
  expect(found('gtf', /\ttranscript\t.*\t([-+])\t.*gene_id "(.*?)"; transcript_id "(.*?)"/g)).toEqual([
    '+ g g.t1',
    '- g.minus-strand g.t2',
  ]);
  expect(found('gff3', /\tgene\t.*\t([-+])\t.*ID=(.*?);/g)).toEqual(['+ g', '- g.minus-strand']);
});

it('uses the weights of edges where vertices have none', async () => {
  const { gene } = await readFolder({
    'vertices.tsv': INTRON_GRAPH['vertices.tsv'].replace(/\d+$/gm, '*'),
    'edges.tsv': lines('u v weight', '3 0 8', '0 1 8', '1 4 8', '3 2 2', '2 4 2'),
  });
  expect(transcriptsOf(gene)).toEqual(['2 + 100-200 501-600', '8 + 100-200 301-400 501-600']);
});

it('gives an intron without an end point one base of exon, and says so', async () => {
  const { gene, warnings } = await readFolder({
    'vertices.tsv': lines(
      'vertex_id type chr start end weight',
      '0 intron c 201 300 4',
      '1 polyt c 100 100 4',
    ),
    'edges.tsv': lines('u v', '1 0'),
  });
  expect(transcriptsOf(gene)).toEqual(['4 - 100-200 301-301']);
  expect(warnings).toEqual([expect.stringContaining('given one base')]);
});

it('has exactly the paths of any intron graph, with the exons between their vertices', async () => {
  const bounds = fc.uniqueArray(fc.integer({ min: 1, max: 11 }), { minLength: 4, maxLength: 8 });
  const property = fc.asyncProperty(
    fc.array(bounds, { minLength: 1, maxLength: 5 }),
    fc.boolean(),
    async (transcripts, weighted) => {
      const next = new Map<string, Set<string>>();
      for (const unsorted of transcripts) {
        const at = unsorted
          .slice(unsorted.length % 2)
          .map((bound) => 3 * bound)
          .sort((a, b) => a - b);
        const introns = at
          .slice(1, -1)
          .flatMap((end, i, inner) => (i % 2 ? [] : [`intron:${end + 1}:${inner[i + 1]! - 1}`]));
        const ids = [`read_start:${at[0]}:${at[0]}`, ...introns, `read_end:${at.at(-1)}:${at.at(-1)}`];
        ids.forEach((id, i) => next.set(id, new Set([...(next.get(id) ?? []), ...ids.slice(i + 1, i + 2)])));
      }
      const { gene } = await readFolder({
        'vertices.tsv': lines(
          'vertex_id type start end chr',
          ...[...next.keys()].map((id) => `${id} ${id.replaceAll(':', ' ')} c`),
        ),
        'edges.tsv': lines(
          'u v weight',
          ...[...next].flatMap(([u, vs]) => [...vs].map((v) => `${u} ${v} ${weighted ? 1 : '*'}`)),
        ),
      });
      const walks = <T>(node: T, after: (node: T) => T[]): T[][] =>
        after(node).length === 0
          ? [[node]]
          : after(node).flatMap((to) => walks(to, after).map((rest) => [node, ...rest]));
      const expected = [...next.keys()]
        .filter((id) => id.startsWith('read_start'))
        .flatMap((start) => walks(start, (id) => [...next.get(id)!]))
        .map((ids) => {
          const sides = ids
            .map((id) => id.split(':'))
            .flatMap(([type, start, end]) => (type === 'intron' ? [+start! - 1, +end! + 1] : [+start!]));
          return `${ids} ${sides}`;
        });
      const found = walks(0, (node) => gene.to.filter((_, edge) => gene.from[edge] === node));
      expect(
        found.map((path) => `${pathNames(gene, path)} ${exonsOfPath(exonMapOf(gene), path)}`).sort(),
      ).toEqual(expected.sort());
      expect([gene.problem, new Set(gene.nodes).size]).toEqual([undefined, gene.nodes.length]);
    },
  );
  await fc.assert(property, { seed: 2, numRuns: 200 });
});
