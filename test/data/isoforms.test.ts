// The figures of docs/isoforms.md.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { basesIn, intronsOf } from '../../src-core/model/intervals';
import { classify } from '../../src-core/transcripts/compare/category';
import { differencesBetween } from '../../src-core/transcripts/compare/differences';
import { codingRegionOf } from '../../src-core/transcripts/sequence/coding-region';
import { fileOf } from '../alignments/made-sam';
import { gtfRows, readPath, tableOf } from '../formats/reading';
import { sluice } from '../setup/command';
import { scratchFolder } from '../setup/scratch';
import { readsFile, sharedPath } from './shared';

const human = (name) => sharedPath('data/samples/sim-human', name);
const unzipped = (name) => gunzipSync(readFileSync(human(name))).toString();
const GENCODE = 'gencode22-chr19.gtf.gz';

const recordsOf = (path) =>
  new Map(
    readFileSync(path, 'utf8')
      .split('>')
      .slice(1)
      .map((record) => [/^\S+/.exec(record)![0], record.replace(/^.*|\n/g, '').toUpperCase()]),
  );

test("sequences and proteins equal gffread's on both strands", () => {
  const folder = scratchFolder();
  const at = (name) => join(folder, name);
  writeFileSync(at('genome.fa'), unzipped('genome.fa.gz'));
  const outputs = [
    '-o',
    at('out.gtf'),
    ...['gff3', 'fa', 'faa'].flatMap((end) => ['--also', at(`out.${end}`)]),
  ];
  const options = ['--genome', at('genome.fa'), '--cds', '--method', 'heuristic', '--threads', '1'];
  expect(sluice(['decompose', human(GENCODE), ...options, ...outputs]).status).toBe(0);
  for (const strand of '+-')
    expect(readFileSync(at('out.gtf'), 'utf8').split(`\t${strand}\t0\t`).length).toBeGreaterThan(500);

  // gffread knows no selenocysteine, and translates a start codon such as CTG as it would any other.
  const proteins = [...recordsOf(at('out.faa'))].map(([id, protein]) => [
    id,
    protein.slice(1).replaceAll('U', '.'),
  ]);
  for (const input of ['out.gtf', 'out.gff3']) {
    execFileSync('gffread', ['-g', 'genome.fa', '-w', 'w.fa', '-y', 'y.faa', input], {
      cwd: folder,
      stdio: 'ignore',
    });
    expect(recordsOf(at('out.fa'))).toEqual(recordsOf(at('w.fa')));
    const theirs = [...recordsOf(at('y.faa'))].map(([id, protein]) => [id, protein.slice(1)]);
    expect(Object.fromEntries(proteins)).toEqual(Object.fromEntries(theirs));
  }
});

/** GENCODE's transcripts that have a start and a stop codon, each with what Sluice predicts from `path`. */
async function predictions(path) {
  const complete = new Map<string, { biotype: string; start: number }>();
  const rows = unzipped(GENCODE)
    .split('\n')
    .map((line) => line.split('\t'));
  const valueOf = (row, key) => new RegExp(`${key} "([^"]+)`).exec(row[8])![1]!;
  const stopping = new Set(
    rows.filter((row) => row[2] === 'stop_codon').map((row) => valueOf(row, 'transcript_id')),
  );
  // Backwards, so that the first row of a split codon counts.
  for (const row of rows.filter((row) => row[2] === 'start_codon').reverse()) {
    const id = valueOf(row, 'transcript_id');
    if (stopping.has(id))
      complete.set(id, {
        biotype: valueOf(row, 'transcript_type'),
        start: Number(row[row[6] === '+' ? 3 : 4]),
      });
  }
  const { genes } = await readPath(path, { genomeFile: human('genome.fa.gz') });
  const all = genes.flatMap((gene) =>
    gene
      .inputTranscripts!.filter(({ id }) => complete.has(id))
      .map(({ id, exons }) => {
        const { strand } = gene.locus!;
        const { biotype, start } = complete.get(id)!;
        const coding = codingRegionOf(gene, { exons, strand });
        return {
          biotype,
          isRight: coding?.span[strand === '+' ? 0 : 1] === start,
          decays: coding?.likelyDecay,
        };
      }),
  );
  const tally = (biotype) => {
    const own = all.filter((each) => each.biotype === biotype);
    return {
      all: own.length,
      rightStarts: own.filter(({ isRight }) => isRight).length,
      flagged: own.filter(({ decays }) => decays).length,
    };
  };
  return { coding: tally('protein_coding'), decaying: tally('nonsense_mediated_decay') };
}

test("with GENCODE's coding rows hidden, over 90% of complete coding transcripts get its start", async () => {
  const hidden = unzipped(GENCODE).replace(/^\S+\t\S+\t(?!exon\t|transcript\t).*\n/gm, '');
  expect(await predictions(fileOf(hidden))).toEqual({
    coding: { all: 213, rightStarts: 194, flagged: 3 },
    decaying: { all: 35, rightStarts: 13, flagged: 16 },
  });
});

test('with them, every start is right, and decay follows the biotype', async () => {
  expect(await predictions(human(GENCODE))).toEqual({
    coding: { all: 213, rightStarts: 213, flagged: 1 },
    decaying: { all: 35, rightStarts: 35, flagged: 35 },
  });
});

test('the human genome is noticed under genes whose coordinates are shifted', async () => {
  const shifted = unzipped(GENCODE).replace(
    /\t(\d+)\t(\d+)\t/g,
    (_, start, end) => `\t${start - 1000}\t${end - 1000}\t`,
  );
  const warningsFor = async (path) =>
    (await readPath(path, { genomeFile: human('genome.fa.gz') })).warnings.join();
  expect(await warningsFor(fileOf(shifted))).toContain('another assembly');
  expect(await warningsFor(human(GENCODE))).not.toContain('genome');
});

test('an acceptor that an aligner misplaces in SIRV615 is put in words', async () => {
  const input = gtfRows('g', 't', '10241-10818 11035-11108 11206-11327', { sequence: 'SIRV6' });
  const { gene } = await readPath(fileOf(input), { annotationFile: readsFile('sirv.gtf') });
  const own = { exons: gene.inputTranscripts![0]!.exons, strand: '+' as const };
  const { nearest, partOf } = classify(gene, own)!;
  expect(partOf!.id).toBe('SIRV604');
  const spliced = differencesBetween(own, { ...own, exons: nearest!.exons }).filter(
    ({ isEndShift }) => !isEndShift,
  );
  expect([nearest!.id, ...spliced.map(({ text }) => text)]).toEqual([
    'SIRV615',
    'acceptor of exon 2 is 3 bases later',
  ]);
});

test("each sample's PSI is near that of the simulated transcripts", async () => {
  const run = sluice([
    'decompose',
    human('A1.bam'),
    human('B1.bam'),
    '--region',
    'chr19',
    '--format',
    'events',
    '--threads',
    '1',
  ]);
  const fragments = new Map(
    tableOf(readFileSync(human('truth.tsv'), 'utf8')).map((row) => [row.transcript_id, row]),
  );
  const { genes } = await readPath(human('truth.gtf.gz'));
  const truth = genes
    .filter(({ locus }) => locus!.sequence === 'chr19')
    .flatMap((gene) => gene.inputTranscripts!);
  const errors = tableOf(run.stdout)
    .filter(({ event }) => ['skipped_exon', 'alternative_donor', 'alternative_acceptor'].includes(event!))
    .flatMap((row) =>
      ['A1', 'B1'].flatMap((sample) => {
        const [included, excluded] = [row.included_introns, row.excluded_introns].map((introns) =>
          truth
            .filter(({ exons }) =>
              ` ${intronsOf(exons)
                .map((intron) => intron.join('-'))
                .join(' ')} `.includes(` ${introns} `),
            )
            .reduce((sum, { id, exons }) => sum + Number(fragments.get(id)![sample]) / basesIn(exons), 0),
        ) as [number, number];
        if (Number(row[`count_${sample}`]) < 20) return [];
        return Math.abs(Number(row[`psi_${sample}`]) - (included / (included + excluded) || 0));
      }),
    )
    .sort((a, b) => a - b);
  expect(errors.length).toBeGreaterThan(20);
  expect(errors[errors.length >> 1]).toBeLessThan(0.06);
  expect(errors[Math.floor(0.9 * errors.length)]).toBeLessThan(0.2);
});
