import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { EXAMPLE, sluice } from '../setup/command';
import { BUBBLES, CYCLIC, PLAIN, workspace } from './inputs';

describe('sluice convert', () => {
  it('turns an edge table into a graph file that decomposes alike', () => {
    const { run } = workspace({ 'in.csv': 'gene,from,to,count\ng,0,1,9\ng,1,2,9\ng,0,2,4\n' });
    expect(run('convert', 'in.csv').stdout).toMatch(/^# graph number = 0 name = g\n/);
    expect(run('convert', 'in.csv', '-o', 'out.graph').status).toBe(0);
    const paths = (input) => run('decompose', input, '--format', 'paths').stdout;
    expect(paths('out.graph')).toContain('9 0 1 2\n4 0 2\n');
    expect(paths('out.graph')).toBe(paths('in.csv'));
  });

  it('writes GFA with the transcripts as paths', () => {
    const { run, read } = workspace({ 'in.graph': PLAIN });
    expect(run('convert', 'in.graph', '-o', 'out.gfa').status).toBe(0);
    expect(read('out.gfa').match(/^P\t/gm)).toHaveLength(2);
  });
});

describe('sluice plot', () => {
  const plot = (...flags) => sluice(['plot', EXAMPLE, '--gene', 'SIM-SHOWCASE', ...flags]).stdout;

  it('draws the same SVG on every run, and each option changes it', () => {
    const usual = plot();
    expect(usual).toMatch(/<svg[^]*SIM-SHOWCASE[^]*<\/svg>/);
    expect(plot()).toBe(usual);
    const options = [
      '--parts graph',
      '--introns true',
      '--theme dark',
      '--width 900',
      '--hide-constraints',
      '--min-junction 100',
      '--no-certainty',
    ];
    expect(options.filter((flags) => plot(...flags.split(' ')) === usual)).toEqual([]);
  });

  it('still takes --parts both, and is a page wide unless told otherwise', () => {
    expect(plot('--parts', 'both', '--width', '180mm')).toBe(plot());
  });

  it('draws several samples, in the region that picks the gene', () => {
    const sheet = join(dirname(EXAMPLE), 'switch', 'samples.csv');
    const [, sequence, start] = /^(\w+):(\d+)/.exec(
      sluice(['decompose', sheet, '--format', 'jsonl']).stdout.slice('{"gene":"'.length),
    );
    const zoom = `${sequence}:${start}-${Number(start) + 400}`;
    const flags = [
      '--zoom',
      zoom,
      '--rows',
      'samples',
      '--transcripts',
      'T1',
      '--badges',
      'share',
      '--no-title',
    ];
    const { stdout } = sluice(['plot', '--samples', sheet, ...flags]);
    const layers = [...stdout.matchAll(/<g id="((?:sashimi|transcript)-\d|title)"/g)].map(([, id]) => id);
    expect(layers).toEqual(['sashimi-1', 'sashimi-2', 'sashimi-3', 'sashimi-4', 'transcript-1']);
    expect(stdout).toContain('>treated-2</text>');
    expect(stdout).not.toContain('Confidence');
  });

  it('contracts a long gene', () => {
    const long = (...flags) =>
      sluice(['plot', EXAMPLE, '--gene', 'SIM-LONG', '--parts', 'graph', ...flags]).stdout;
    expect(long('--contracted').length).toBeLessThan(long().length);
  });

  it('needs no --gene for a lone gene, and draws an invalid one with status 1', () => {
    const { run, read } = workspace({ 'in.graph': CYCLIC });
    expect(run('plot', 'in.graph', '-o', 'out.svg').status).toBe(1);
    expect(read('out.svg')).toContain('</svg>');
  });

  it.each([
    [['-o', 'out.svg'], /Choose one with --gene/],
    [['--gene', 'other', '-o', 'out.svg'], /no gene called "other"/],
    [['--gene', 'plain', '-o', 'out.png'], /must end in .svg/],
    [['--gene', 'plain', '--width', '10'], /--width must be from/],
    [['--gene', 'plain', '--parts', 'sashimi'], /needs aligned reads/],
    [['--gene', 'plain', '--transcripts', 'T1,T9'], /no "T9". It has T1, T2\./],
    [['--gene', 'plain', '--zoom', 'chr1:5-90'], /no gene called "plain" at chr1:5-90/],
    [['--gene', 'plain', '--zoom', '5-90'], /--zoom takes a place/],
  ])('refuses %j', (flags, message) => {
    const { run, list } = workspace({ 'in.graph': PLAIN + BUBBLES });
    expect(run('plot', 'in.graph', ...flags)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
    expect(list()).toEqual(['in.graph']);
  });
});
