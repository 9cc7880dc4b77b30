// Sluice with the tools that its users run before and after it, as Debian packages them.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { inventGenes } from '../../examples/simulate-reads/gene-models';
import { Random } from '../../examples/simulate-reads/random';
import { replicateOf, withSwitch } from '../../examples/simulate-reads/replicates';
import { simulateBam } from '../../examples/simulate-reads/simulate';
import { COMMAND, sluice } from '../setup/command';
import { scratchFolder } from '../setup/scratch';

function run(program, args, cwd) {
  const { error, status, stdout, stderr } = spawnSync(program, args, { cwd, encoding: 'utf8' });
  if (error) throw error;
  expect(status, stderr).toBe(0);
  return { stdout, stderr };
}

test('DRIMSeq takes the counts, and finds the same switch', () => {
  const cwd = scratchFolder();
  const sheet = resolve('examples/switch/samples.csv');
  expect(sluice(['decompose', sheet, '-o', 'x.counts.tsv', '--also', 'x.switches.tsv'], { cwd }).status).toBe(
    0,
  );
  const script = `
    suppressMessages(library(DRIMSeq))
    counts <- read.delim("x.counts.tsv", check.names = FALSE)
    names(counts)[1] <- "feature_id"
    sheet <- read.csv(commandArgs(TRUE))
    d <- dmDSdata(counts, data.frame(sample_id = sheet$sample, group = sheet$group))
    d <- dmFilter(d, min_samps_feature_expr = 2, min_feature_expr = 10)
    design <- model.matrix(~group, samples(d))
    d <- dmPrecision(d, design, common_precision = FALSE, prec_moderation = "none")
    found <- results(dmTest(dmFit(d, design, bb_model = FALSE), coef = 2, bb_model = FALSE))
    cat(as.character(found$gene_id[which.min(found$pvalue)]))`;
  writeFileSync(join(cwd, 'test.R'), script);
  const [ours] = readFileSync(join(cwd, 'x.switches.tsv'), 'utf8')
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split('\t'))
    .sort((a, b) => a[2] - b[2]);
  expect(run('Rscript', ['test.R', sheet], cwd).stdout).toBe(ours[0]);
});

/** Names that a shell, Snakemake or an option parser could take for something else. */
const SEQUENCES = ['chr1', "-it's$(x){y}", 'HLA:1-2'];

function writeCohort(folder) {
  const random = new Random(3);
  const genes = inventGenes(
    { genes: 9, maxIsoforms: 3, geneSpread: 0.3, isoformSpread: 1, overlapping: 0 },
    random,
  ).map((gene, at) => ({ ...gene, sequence: SEQUENCES[at % 3] }));
  const protocol = {
    type: 'short',
    readLength: 100,
    fragmentLength: 280,
    paired: true,
    stranded: false,
    unevenness: 0.2,
    noise: 0.01,
    strandTags: true,
  };
  const rows = ['a', 'a', 'b', 'b'].map((group, at) => {
    const expressed = replicateOf(group === 'a' ? genes : genes.map(withSwitch), 0.1, random);
    simulateBam(join(folder, `${at}.bam`), expressed, { reads: 5000, protocol }, random);
    return `s${at},${at}.bam,${group}`;
  });
  writeFileSync(join(folder, 'my samples.csv'), ['sample,file,group', ...rows].join('\n'));
}

/** Sluice, except that the first job for the last sequence is killed once it has begun to write. */
const KILLED_ONCE = `
  const fs = require('node:fs');
  const child = require('node:child_process').spawn(process.execPath, [${JSON.stringify(COMMAND)}, ...process.argv.slice(2)], { stdio: 'inherit' });
  child.on('exit', (status) => process.exit(status ?? 137));
  if (process.argv.includes('--region=HLA:1-2') && !fs.existsSync('killed'))
    fs.watch('results/parts', (_, name) => name.startsWith('.2.part') && child.kill('SIGKILL') && fs.writeFileSync('killed', ''));`;

test('the Snakemake workflow gives what a single run does, though a job is killed', () => {
  const cwd = scratchFolder();
  writeCohort(cwd);
  writeFileSync(join(cwd, 'sluice.cjs'), KILLED_ONCE);
  const config = [
    'samples=my samples.csv',
    `sluice="${process.execPath}" sluice.cjs`,
    'threads=1',
    'options=--min-confidence 0.2',
    'writing=--only-stranded',
  ];
  const { stderr } = run(
    'snakemake',
    ['-s', resolve('workflow/Snakefile'), '--cores', '2', '--config', ...config],
    cwd,
  );
  expect(stderr).toContain('Trying to restart job');

  const [first, ...others] = [
    'transcripts.gtf',
    'transcripts.tsv',
    'transcripts.counts.tsv',
    'genes.switches.tsv',
  ];
  const outputs = ['-o', first, ...others.flatMap((name) => ['--also', name])];
  expect(
    sluice(['decompose', 'my samples.csv', '--min-confidence', '0.2', '--only-stranded', ...outputs], { cwd })
      .status,
  ).toBe(0);
  for (const name of [first, ...others]) {
    const single = readFileSync(join(cwd, name), 'utf8');
    expect(single).toContain('HLA:1-2');
    expect(readFileSync(join(cwd, 'results', name), 'utf8')).toBe(single);
  }
});
