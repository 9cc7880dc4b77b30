// Real files in, and exports that the field's own tools read back.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { solveGene } from '../../src-core/solve/solve-gene';
import { pathNames } from '../../src-core/transcripts/transcripts';
import { edgesOf, read, readPath, tableOf, write } from '../formats/reading';
import { AWKWARD_TABLE } from '../formats/samples';
import { EXAMPLE, sluice } from '../setup/command';
import { scratchFolder } from '../setup/scratch';
import { sharedPath } from './shared';

const { readGraphs, check } = await import(sharedPath('tools/check.mjs'));
const data = (path) => sharedPath('data', path);
const textOf = (path) => String(path.endsWith('.gz') ? gunzipSync(readFileSync(path)) : readFileSync(path));
const run = (tool, args) => execFileSync(tool, args, { encoding: 'utf8', maxBuffer: 2 ** 28, stdio: 'pipe' });

function scratchFile(name, text) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, text);
  return path;
}

/** Each transcript as gffread sees it: ID, sequence, strand and exons. */
const byGffread = (path) =>
  run('gffread', [path, '--table', '@id,@chr,@strand,@exons']).trim().split('\n').sort();

/** The same, straight from the exon rows of a GTF. */
function byRows(gtf) {
  const exons = new Map();
  for (const [sequence, , type, start, end, , strand, , attributes] of gtf
    .split('\n')
    .map((row) => row.split('\t'))) {
    if (type !== 'exon') continue;
    const key = [/transcript_id "([^"]+)"/.exec(attributes)[1], sequence, strand].join('\t');
    exons.set(key, [...(exons.get(key) ?? []), `${start}-${end}`]);
  }
  return [...exons].map(([key, list]) => `${key}\t${list}`).sort();
}

describe('graph files', () => {
  const zipped = readdirSync(data('graphs')).filter((name) => /\.(graph|grp)\.gz$/.test(name));

  it.each([...zipped, 'catfish-example.sgr'])('%s reads as the outside checker reads it', async (name) => {
    const { genes, warnings } = await readPath(data(`graphs/${name}`));
    const ours = genes.map(({ nodes, from, to, counts, constraints, problem }) =>
      [
        problem,
        counts.map((count, e) => `${nodes[from[e]]} ${nodes[to[e]]},${count}`),
        constraints.map(({ chains, demand }) => [chains[0].map((n) => nodes[n]), demand]),
      ].join(),
    );
    const theirs = readGraphs(data(`graphs/${name}`)).map(({ edges, subpaths }) =>
      [undefined, [...edges], subpaths.map(({ nodes, demand }) => [nodes, demand])].join(),
    );
    expect([ours.length, ours.findIndex((gene, index) => gene !== theirs[index]), warnings]).toEqual([
      theirs.length,
      -1,
      [],
    ]);
  });

  it.each([
    ['ecoli-15-strains.graph', 128, 0],
    ['multitrans.72.ngraph', 11, 2],
    ['multitrans.82.ngraph', undefined, 245],
  ])('%s is one gene that decomposes', async (name, edges, constraints) => {
    const { genes, gene } = await readPath(data(`graphs/${name}`));
    const listed =
      edges ??
      textOf(data(`graphs/${name}`))
        .split('#EDGES u v flow\n')[1]
        .trim()
        .split('\n').length;
    expect([genes.length, gene.from.length, gene.constraints.length]).toEqual([1, listed, constraints]);
    expect(solveGene(gene, { timeout: 2 }).status).toMatch(/optimal|feasible/);
  });

  it('ecoli-cyclic.graph gets a message that shows the cycle', async () => {
    expect(solveGene((await readPath(data('graphs/ecoli-cyclic.graph'))).gene).message).toMatch(
      /cycle, (\d+) → .* → \1\b/,
    );
  });
});

describe('IsoQuant folders', () => {
  const table = (gene, name) => tableOf(textOf(data(`intron-graphs/${gene.id}/${name}.tsv`)));

  it('give transcripts that follow the edges and contain the read paths', async () => {
    const { genes } = await readPath(data('intron-graphs'));
    expect(genes.map(({ id }) => id)).toEqual(readdirSync(data('intron-graphs')).sort());
    for (const gene of genes) {
      const paths = solveGene(gene).transcripts.map(({ path }) => pathNames(gene, path));
      const steps = paths.flatMap((path) => path.slice(1).map((v, step) => `${path[step]} ${v}`));
      expect(table(gene, 'edges').map(({ u, v }) => `${u} ${v}`)).toEqual(expect.arrayContaining(steps));
      for (const { path_simple } of table(gene, 'read_subpaths').filter(
        ({ read_count }) => read_count >= 2,
      )) {
        expect(`,${paths.join(',\n,')},`).toContain(`,${path_simple},`);
      }
    }
  });

  it("give true paths the spike-ins' own intron chains and strands", async () => {
    const { genes } = await readPath(data('intron-graphs'), { annotationFile: data('reads/sirv.gtf') });
    const reference = new Map(
      byGffread(data('reads/sirv.gtf')).map((row) => [row.split('\t')[0], row.split('\t')[2]]),
    );
    const known = tableOf(write('tsv', genes)).filter(({ novelty, strand }) => novelty === 'known' && strand);
    expect(known.length).toBeGreaterThanOrEqual(28);
    for (const { reference_id, strand } of known)
      expect(reference.get(reference_id)).toBe(strand === 'plus' ? '+' : '-');
  });
});

describe('annotations', () => {
  it.each(readdirSync(data('annotations')).filter((name) => !name.endsWith('.tsv')))(
    '%s has the transcripts that gffread finds',
    async (name) => {
      const path = data(`annotations/${name}`);
      const { genes, warnings } = await readPath(path, { annotationFile: path });
      const ours = genes.flatMap(({ locus, reference }) =>
        reference.map(({ exons }) => `${locus.sequence} ${exons.map((exon) => exon.join('-'))}`),
      );
      const theirs = byGffread(scratchFile(name.replace('.gz', ''), textOf(path))).map((row) =>
        row.replace(/.*\t(.*)\t.\t/, '$1 '),
      );
      expect(new Set(ours)).toEqual(new Set(theirs));
      expect(warnings.filter((warning) => !warning.includes('counted once'))).toEqual([]);
      expect(
        genes
          .map((gene) => solveGene(gene, { method: 'heuristic' }))
          .filter(({ correction, transcripts }) => correction > 0 || !transcripts[0]),
      ).toEqual([]);
    },
  );

  it("kallisto's counts come back on their transcripts, with nearly its TPM", async () => {
    const [input, abundanceFile] = ['transcripts.gtf.gz', 'abundance.tsv'].map((name) =>
      data(`annotations/kallisto_small_${name}`),
    );
    const rows = tableOf(
      write('tsv', (await readPath(input, { abundanceFile, annotationFile: input })).genes),
    );
    const expected = tableOf(textOf(abundanceFile));
    expect(rows).toHaveLength(expected.length);
    for (const { target_id, est_counts, tpm } of expected) {
      const row = rows.find(({ reference_id }) => target_id.startsWith(reference_id));
      expect(row.count).toBe(est_counts);
      // kallisto divides by an effective length, which is a fragment shorter.
      expect(Math.abs(row.tpm / tpm - 1)).toBeLessThan(0.06);
    }
  });
});

describe('exports', () => {
  const exported = (input, format) => {
    const output = join(scratchFolder(), `out.${format}`);
    const { status, stderr } = sluice(['decompose', input, '--method', 'heuristic', '-o', output]);
    expect([0, 1], stderr).toContain(status);
    return output;
  };

  it.each([
    ['human', () => data('graphs/human.graph.gz')],
    ['a graph with an edge from source to sink', () => data('graphs/ecoli-15-strains.graph')],
    ['IsoQuant', () => data('intron-graphs')],
    ['Scallop2', () => data('annotations/scallop2.gtf.gz')],
    ['the example', () => EXAMPLE],
    ['awkward names', () => scratchFile('awkward.csv', AWKWARD_TABLE)],
  ])('of %s pass through gffread intact and distinct', (_, inputOf) => {
    const [gtf, gff3, bed] = ['gtf', 'gff3', 'bed'].map((format) => exported(inputOf(), format));
    const expected = byRows(textOf(gtf));
    expect(expected).toHaveLength(textOf(gtf).split('\ttranscript\t').length - 1);
    expect(new Set(expected.map((row) => row.replace(/\.t\d+\t/, '\t'))).size).toBe(expected.length);
    expect(byRows(run('gffread', ['-T', gtf])).join('\n')).toBe(expected.join('\n'));
    // GFF3 escapes more characters in a sequence name than GTF does.
    for (const path of [gff3, bed])
      expect(decodeURIComponent(byGffread(path).join('\n'))).toBe(expected.join('\n'));
  });

  it('are accepted by featureCounts, which assigns reads to them', () => {
    const counted = (gtf, by) => {
      const output = join(scratchFolder(), 'counts.tsv');
      run('featureCounts', ['-L', '-O', '-g', by, '-a', gtf, '-o', output, data('reads/sirv-ont-small.bam')]);
      return tableOf(textOf(output).replace(/^#.*\n/, '')).map((row) => Number(Object.values(row).at(-1)));
    };
    const genes = counted(exported(data('intron-graphs'), 'gtf'), 'gene_id');
    // Three of the eight folders have transcripts on a second strand.
    expect([genes.length, genes.every((reads) => reads > 0)]).toEqual([11, true]);
    expect(counted(exported(scratchFile('awkward.csv', AWKWARD_TABLE), 'gtf'), 'transcript_id')).toHaveLength(
      10,
    );
  });

  it('convert noisy graphs with several sources to flows with one', async () => {
    const input = scratchFile('mouse.grp', textOf(data('graphs/mouse-raw.grp.gz')).split('#Graph 1500\n')[0]);
    const converted = scratchFile('mouse.graph', sluice(['convert', input]).stdout);
    const { genes } = await readPath(converted);
    const { faults, summary } = check(converted, exported(converted, 'jsonl'));
    expect([faults, summary.graphs]).toEqual([[], 1500]);
    const ends = genes.flatMap(({ nodes, from, to }) =>
      nodes.filter((_, node) => !from.includes(node) || !to.includes(node)),
    );
    expect(ends).toHaveLength(2 * 1500);
    expect((await read(write('graph', genes, { method: 'heuristic' }))).genes.map(edgesOf)).toEqual(
      genes.map(edgesOf),
    );
  });
});
