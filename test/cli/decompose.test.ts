import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { version } from '../../package.json';
import { COMMAND, EXAMPLE, parseJsonLines, sluice } from '../setup/command';
import { scratchFolder } from '../setup/scratch';
import { BUBBLES, CYCLIC, NOISY, PLAIN, workspace } from './inputs';

function results(graphs, ...flags) {
  const run = workspace({ 'in.graph': graphs }).run('decompose', 'in.graph', '--format', 'jsonl', ...flags);
  return { ...run, genes: parseJsonLines(run.stdout) };
}

const weights = ({ transcripts }) => transcripts.map(({ weight }) => weight);

it('writes results to standard output, and the summary, without a bar, to standard error', () => {
  const { status, genes, stderr } = results(PLAIN);
  expect(status).toBe(0);
  expect(genes).toEqual([
    {
      gene: 'plain',
      status: 'optimal',
      lowerBound: 2,
      correction: 0,
      transcripts: [
        { weight: 90, path: ['s', 'a', 't'] },
        { weight: 10, path: ['s', 'b', 't'] },
      ],
    },
  ]);
  expect(stderr).toMatch(/^1 gene, 2 transcripts, in [\d.]+ s\n {2}1 proved minimum\n$/);
  expect(results(PLAIN, '--quiet').stderr).toBe('');
});

it('exits with 1 for an invalid gene, says where it is, and writes the others', () => {
  const { status, genes, stderr } = results(CYCLIC + PLAIN);
  expect(status).toBe(1);
  expect(genes.map(({ status }) => status)).toEqual(['invalid', 'optimal']);
  expect(stderr).toMatch(/Gene cyclic, line \d+: .*cycle/);
});

it('names only the first of many failed genes', () => {
  const { stderr, genes } = results(CYCLIC.repeat(50));
  expect(genes).toHaveLength(50);
  expect(stderr.match(/Gene cyclic/g)).toHaveLength(20);
  expect(stderr).toContain('30 more genes');
});

it("keeps a name's control characters from the terminal", () => {
  const { stderr } = results(CYCLIC.replace('cyclic', 'a\x1b[2Jb'));
  expect(stderr).toContain('[2Jb');
  expect(stderr).not.toContain('\x1b');
});

it('gives the same bytes on any number of threads', () => {
  const ids = Array.from({ length: 27 }, (_, i) => `SIM-${String(i + 1).padStart(2, '0')}`);
  const args = ['decompose', EXAMPLE, ...ids.flatMap((id) => ['--gene', id]), '--timeout', '60', '--threads'];
  const one = sluice([...args, '1']).stdout;
  expect(one).toContain('gene_id "SIM-27"');
  expect(sluice([...args, '3']).stdout).toBe(one);
});

it.skipIf(process.platform === 'win32')('reads a pipe given as -', () => {
  const args = [PLAIN, process.execPath, COMMAND];
  const piped = execFileSync('sh', ['-c', 'printf %s "$0" | "$@" decompose - -q --format jsonl', ...args]);
  expect(String(piped)).toBe(results(PLAIN).stdout);
});

describe('the format', () => {
  it.each([
    ['out.gtf', [], /transcript_id "/],
    ['out.GFF3', [], /^##gff-version 3/],
    ['out.bed', [], /^plain(\t[^\t\n]+){11}$/m],
    ['out.tsv', [], /\tcount\t/],
    ['out.jsonl', [], /^\{"gene"/],
    ['out.truth', [], /^90 s a t$/m],
    ['out', [], /transcript_id "/],
    ['out.gtf', ['--format', 'paths'], /^90 s a t$/m],
  ])('of %s %j', (name, flags, content) => {
    const { run, read } = workspace({ 'in.graph': PLAIN });
    expect(run('decompose', 'in.graph', '-o', name, ...flags)).toMatchObject({ status: 0, stdout: '' });
    expect(read(name)).toMatch(content);
  });

  it('is GTF, with a warning, for an unknown extension', () => {
    const { run, read } = workspace({ 'in.graph': PLAIN });
    expect(run('decompose', 'in.graph', '-o', 'out.xyz').stderr).toContain('No format ends in .xyz');
    expect(read('out.xyz')).toContain('transcript_id "');
  });

  it('is gzipped under .gz', () => {
    const { run, folder } = workspace({ 'in.graph': PLAIN });
    run('decompose', 'in.graph', '-o', 'out.jsonl.gz');
    expect(String(gunzipSync(readFileSync(join(folder, 'out.jsonl.gz'))))).toBe(results(PLAIN).stdout);
  });
});

describe('options', () => {
  it('--gene picks genes, in the order of the input', () => {
    const { genes } = results(PLAIN + CYCLIC + NOISY, '--gene', 'noisy', '--gene', 'plain');
    expect(genes.map(({ gene }) => gene)).toEqual(['plain', 'noisy']);
  });

  it('--ignore-constraints drops a constraint that costs a transcript', () => {
    const graph = `${BUBBLES}subpaths\na m d 1\n`;
    expect(results(graph).genes[0].transcripts.length).toBeGreaterThan(2);
    expect(weights(results(graph, '--ignore-constraints').genes[0])).toEqual([7, 3]);
  });

  it('--demand single asks one transcript for what several may give together', () => {
    const graph = '#\ns a 4\ns b 4\na m 4\nb m 4\nm n 8\nn t 8\nsubpaths\nm n t 6\n';
    expect(results(graph).genes[0].status).toBe('optimal');
    expect(results(graph, '--demand', 'single')).toMatchObject({
      status: 1,
      genes: [{ status: 'infeasible' }],
    });
  });

  it('adjusts noisy counts aloud, even with --quiet, and --no-balance refuses them', () => {
    const balanced = results(NOISY, '--quiet');
    expect(balanced).toMatchObject({ status: 0, genes: [{ correction: 2 }] });
    expect(balanced.stderr).toContain('adjusted by 2');
    const refused = results(NOISY, '--no-balance');
    expect(refused).toMatchObject({ status: 1, genes: [{ status: 'invalid' }] });
    expect(refused.stderr).toContain('exon7');
  });

  it.each([
    ['--min-count', '11'],
    ['--min-share', '0.2'],
    ['--min-share', '20%'],
  ])('%s %s leaves out a thin transcript, and says so', (...flags) => {
    const { genes, stderr } = results(PLAIN, ...flags);
    expect(weights(genes[0])).toEqual([90]);
    expect(stderr).toMatch(/Left out 1 transcript .* 10 in all/);
  });

  it('--certainty labels a tie, and --only-certain leaves it out', () => {
    const graphs = PLAIN + BUBBLES.replaceAll(/ [37]$/gm, ' 5');
    const { genes, stderr } = results(graphs, '--certainty');
    expect(genes.map(({ unique }) => unique)).toEqual([true, false]);
    expect(stderr).toContain('1 with a tie');
    const certain = results(graphs, '--only-certain');
    expect(certain.genes.map(weights)).toEqual([[90, 10], []]);
    expect(certain.stderr).toMatch(/Left out 2 transcripts not proved certain.\n2 genes, 2 transcripts/);
  });

  it('--timeout leaves the best result so far', () => {
    const run = sluice(['decompose', EXAMPLE, '--gene', 'SIM-HARD', '--timeout', '0.2', '--format', 'jsonl']);
    expect([run.status, JSON.parse(run.stdout).status]).toEqual([0, 'feasible']);
    expect(run.stderr).toContain('1 stopped at the time limit');
  });

  it('--truth reports the share of genes that are recovered', () => {
    const truth = join(scratchFolder(), 'in.truth');
    writeFileSync(
      truth,
      '# graph number = 0 name = plain\n90 s a t\n10 s b t\n# graph number = 1 name = bubbles\n7 s a m d t\n3 s b m c t\n',
    );
    expect(results(PLAIN + BUBBLES, '--truth', truth).stderr).toMatch(/50(\.0)?%/);
  });

  it('--constraints reads a second file', () => {
    const { run } = workspace({ 'in.graph': BUBBLES, 'more.txt': 'subpaths\na m d 1\n' });
    const { stdout } = run('decompose', 'in.graph', '--constraints', 'more.txt', '--format', 'paths');
    expect(stdout).toContain(' s a m d t\n');
  });

  it('--version and --help succeed', () => {
    expect(sluice(['--version'])).toMatchObject({ status: 0, stdout: `${version}\n` });
    expect(sluice(['decompose', '--help'])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('--gene'),
    });
  });
});

describe('wrong usage', () => {
  it.each([
    [[], /Usage/],
    [['decompse'], /Did you mean decompose/],
    [['decompose'], /missing required argument/],
    [['decompose', 'in.graph', 'out.gtf'], /too many arguments/],
    [['decompose', 'missing.graph'], /missing.graph: there is no such file/],
    [['decompose', 'in.graph', '--format', 'pdf'], /Allowed choices are gtf/],
    [['decompose', 'in.graph', '--timeout', '-1'], /0 or more/],
    [['decompose', 'in.graph', '--timeout', ''], /0 or more/],
    [['decompose', 'in.graph', '--threads', '1.5'], /whole number/],
    [['decompose', 'in.graph', '--min-share', '5'], /percentage such as 5%/],
    [['decompose', 'in.graph', '-o', ''], /must not be empty/],
    [['decompose', 'in.graph', '--gene', 'PLAIN'], /no gene called "PLAIN". It has "plain"/],
    [['decompose', 'in.graph', '--truth', 'missing.truth'], /missing.truth/],
  ])('%j exits with 2 and writes nothing', (args, message) => {
    const { status, stdout, stderr } = workspace({ 'in.graph': PLAIN }).run(...args);
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr).toMatch(message);
  });
});
