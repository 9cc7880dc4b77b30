import { execFileSync } from 'node:child_process';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { open } from '../reads/made-bam';
import { sluice } from '../setup/command';
import { scratchFolder } from '../setup/scratch';
import { readsFile } from './shared';

const samtools = (...args: string[]) =>
  execFileSync('samtools', args, { encoding: 'utf8', maxBuffer: 2 ** 28 });

/** The number of fragments across each intron, from what samtools prints of the primary alignments. */
function junctionsBySamtools(bam: string) {
  const fragments = new Map<string, Set<string>>();
  samtools('view', '-F', '0xB04', bam)
    .split('\n')
    .filter(Boolean)
    .forEach((line, index) => {
      const [name, flags, sequence, start, , cigar] = line.split('\t');
      let position = Number(start);
      for (const [, length, operation] of cigar.matchAll(/(\d+)([MDN=X])/g)) {
        const key = `${sequence}:${position}-${position + Number(length) - 1}`;
        if (operation === 'N')
          fragments.set(key, (fragments.get(key) ?? new Set()).add(Number(flags) & 1 ? name : String(index)));
        position += Number(length);
      }
    });
  return new Map([...fragments].map(([key, names]) => [key, names.size]));
}

test.each(['events.bam', 'sirv-illumina.bam', 'encode-no-strand-tag.bam', 'isoseq.bam'])(
  'junction counts in %s agree with samtools',
  async (name) => {
    const expected = junctionsBySamtools(readsFile(name));
    const [owned, listed] = [new Map<string, number>(), new Map<string, number>()];
    const { genes } = await open(readsFile(name));
    for (const { locus, from, to, counts, evidence } of genes) {
      for (const { start, end, reads, elsewhere } of evidence!.junctions) {
        const key = `${locus!.sequence}:${start}-${end}`;
        // Several genes may list a junction that lies elsewhere, each with all its reads.
        if (elsewhere) expect([key, reads]).toEqual([key, expected.get(key)]);
        // A misaligned read can carry one gene's junction into its neighbour, so their own counts are summed.
        if (elsewhere) listed.set(key, reads);
        else owned.set(key, (owned.get(key) ?? 0) + reads);
      }
      from.forEach((tail, edge) => {
        const [left, right] = [locus!.exons[tail], locus!.exons[to[edge]]];
        if (!left || !right || left[1] + 1 === right[0]) return;
        expect(evidence!.junctions).toContainEqual(
          expect.objectContaining({ start: left[1] + 1, end: right[0] - 1, reads: counts[edge] }),
        );
      });
    }
    const counted = new Map([...listed, ...owned]);
    expect(counted.size).toBeGreaterThan(5);
    expect(Object.fromEntries(counted)).toEqual(
      Object.fromEntries([...expected].filter(([key]) => counted.has(key))),
    );
    const total = (counts: Map<string, number>) => [...counts.values()].reduce((a, b) => a + b);
    expect(total(counted) / total(expected)).toBeGreaterThan(0.98);
  },
);

test('reads with no strand tag are assembled, with a warning that an annotation lifts', () => {
  const bam = readsFile('encode-no-strand-tag.bam');
  const bare = sluice(['decompose', bam]);
  expect(bare.stderr).toMatch(/no strand/);
  expect(bare.stdout).toMatch(/\texon\t27040527\t27040712\t\.\t\.\t/);
  const guided = sluice(['decompose', bam, '--annotation', readsFile('encode.gtf.gz')]);
  expect(guided.stderr).not.toMatch(/no strand/);
  expect(guided.stdout).toMatch(/\texon\t27040527\t27040712\t\.\t-\t/);
});

test('splice motifs give the strands that the aligner’s tags do', async () => {
  const [tagged, untagged] = [readsFile('sirv-illumina.bam'), join(scratchFolder(), 'untagged.bam')];
  samtools('view', '-b', '-x', 'XS', '-o', untagged, tagged);
  const { genes } = await open(untagged, { genomeFile: readsFile('sirv.fasta') });
  expect(genes.map(({ id }) => id)).toEqual((await open(tagged)).genes.map(({ id }) => id));
});

test('a CSI index serves as a BAI does', async () => {
  const [bam, copy] = [readsFile('sirv-ont.bam'), join(scratchFolder(), 'copy.bam')];
  copyFileSync(bam, copy);
  samtools('index', '-c', copy);
  const region = 'SIRV5:3000-3100';
  const byCsi = await open(copy, { region });
  expect(byCsi.genes).toHaveLength(1);
  expect(byCsi).toEqual(await open(bam, { region }));
});

test('the command that is suggested for an unsorted BAM works', async () => {
  const folder = scratchFolder();
  const byName = join(folder, 'by name.bam');
  const bam = readsFile('sirv-ont-small.bam');
  samtools('sort', '-n', '-o', byName, bam);
  const junctions = async (path: string) =>
    (await open(path)).genes.map(({ evidence }) => evidence!.junctions);
  const { status, stderr } = sluice(['decompose', byName]);
  expect(status).toBe(2);
  execFileSync('sh', ['-c', /samtools .*/.exec(stderr)![0]], { cwd: folder });
  expect(await junctions(join(folder, 'sorted.bam'))).toEqual(await junctions(bam));
});

test('samtools accepts the example and finds by its index what a scan finds', () => {
  const example = join(import.meta.dirname, '../../examples/example.bam');
  const scanned = samtools('view', '-c', '-e', 'endpos >= 60000 && pos <= 90000', example);
  expect(Number(scanned)).toBeGreaterThan(0);
  expect(samtools('view', '-c', example, 'sim1:60000-90000')).toBe(scanned);
});
