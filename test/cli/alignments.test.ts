import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { fileOf, fixture, samOf } from '../alignments/made-sam';
import { reads } from '../reads/made-bam';
import { EXAMPLE, parseJsonLines, sluice } from '../setup/command';

it('passes on the filters and the thresholds', () => {
  const skipping = (count, exon, more?) =>
    reads(count, `1001-1200 ${exon} 4001-4200`, { tags: { XS: '+' }, ...more });
  const path = samOf(
    [
      ...skipping(40, '1501-1700'),
      ...skipping(20, '2001-2200', { flags: 0x400 }),
      ...skipping(20, '2501-2700', { quality: 20 }),
      ...skipping(8, '3001-3200'),
      ...skipping(20, '1501-1700', { on: 'chrM' }),
    ],
    { chr1: 5000, chrM: 5000, chrC: 5000 },
  );
  const count = (...flags) =>
    parseJsonLines(sluice(['decompose', path, '--format', 'jsonl', ...flags]).stdout).flatMap(
      ({ transcripts }) => transcripts,
    ).length;
  expect(count()).toBe(5);
  expect(count('--ignore-duplicates', '--min-mapq', '21', '--ignore-sequence', 'chrC,chrM')).toBe(2);
  expect(count('--min-junction-reads', '9')).toBe(4);
  expect(count('--min-junction-share', '15%')).toBe(4);
});

it('loads the CRAM decoder only for a CRAM', () => {
  const listing = fileOf(
    "process.on('exit', () => console.error(Object.keys(require.cache).join()));",
    'list.cjs',
  );
  const env = { ...process.env, NODE_OPTIONS: `--require ${JSON.stringify(listing)}` };
  const loadsIt = (...args) => sluice(['convert', ...args], { env }).stderr.includes('cram-file');
  expect([EXAMPLE, fixture('reads.bam'), fixture('reads.cram')].map((path) => loadsIt(path))).toEqual([
    false,
    false,
    true,
  ]);
});

it('names the locus that does not fit in memory, and leaves no file behind', () => {
  // Reads with different introns cannot be merged.
  const path = samOf(
    Array.from({ length: 150_000 }, (_, at) => ({ start: 1001, cigar: `50M${100 + at}N50M` })),
  );
  const env = { ...process.env, NODE_OPTIONS: '--max-old-space-size=48' };
  const { status, stderr } = sluice(['decompose', path, '-o', join(dirname(path), 'out.gtf')], { env });
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/made\.sam: .*locus chr1:1001-\d+ need more memory/),
  ]);
  expect(readdirSync(dirname(path))).toEqual(['made.sam']);
});

it('finds a gene by the ID that it wrote, although that changed the sequence’s name', () => {
  const lengths = { 'contig=1': 5000, contig_1: 5000, 'contig%1': 500 };
  const path = samOf(
    ['contig=1', 'contig_1'].flatMap((on) => reads(20, '1001-1500 2001-2500', { tags: { XS: '+' }, on })),
    lengths,
  );
  const rows = (...flags) =>
    sluice(['decompose', path, ...flags])
      .stdout.split('\n')
      .filter((row) => row.includes('\ttranscript\t'));
  const [first, second] = rows();
  const idOf = (row) => /gene_id "(.+?)"/.exec(row)[1];
  expect([first, second].map(idOf)).toEqual(['contig_1:1001-2500:+', 'contig_1:1001-2500:+_2']);
  expect(rows('--gene', idOf(first))).toContain(first);
  expect(rows('--gene', idOf(second))).toEqual([second]);
});

it.each(['decompose', 'plot'])(
  '%s names confidence as the cause when --min-confidence leaves some out',
  (command) => {
    const path = samOf([...reads(40, '1001-1300 2001-2150 3001-3400'), ...reads(2, '1001-1300 3001-3400')]);
    const { stderr } = sluice([command, path, '--min-confidence', '1']);
    expect(stderr).toMatch(/Left out 2 transcripts of low confidence/);
    expect(stderr).not.toMatch(/minimum count/);
  },
);
