import { describe, expect, it } from 'vitest';
import { gtfRows, lines } from '../formats/reading';
import { workspace } from './inputs';

const valuesOf = (key, gtf) =>
  [...gtf.matchAll(new RegExp(`\ttranscript\t.*\\b${key} "([^"]*)"`, 'g'))].map((match) => match[1]);

describe('--gene', () => {
  it('takes every ID that an export has, and gives the same rows', () => {
    const graphs = ['a b', 'a;b', 'x.t1', 'a b'].map((name, n) => lines(`# name = ${name}`, `p q ${n + 1}`));
    const { run } = workspace({ 'in.graph': graphs.join('') });
    const whole = run('decompose', 'in.graph').stdout;
    const ids = valuesOf('gene_id', whole);
    expect(ids).toEqual(['a_b', 'a_b_2', 'x.t1_gene', 'a_b_3']);
    const rowsOf = (gtf) => gtf.split('\n').filter((row) => row.includes('\t'));
    for (const id of ids) {
      const { stdout } = run('decompose', 'in.graph', '--gene', id);
      expect(rowsOf(stdout)).toEqual(rowsOf(whole).filter((row) => row.startsWith(`${id}\t`)));
    }
  });

  it('takes the name of any gene in a merged locus, and the ID of its part on another strand', () => {
    const { run } = workspace({
      'in.gtf':
        gtfRows('LOC.1', 'a', '1-10 21-30', { more: 'gene_name "Up"; cov 9;' }) +
        gtfRows('LOC.1', 'b', '21-30 41-50', { more: 'gene_name "Down"; cov 4;' }),
      'in.graph': lines('# name = G', 'c:1-5:+ c:11-15:+ 9', 'c:21-25:- c:31-35:- 2'),
    });
    expect(valuesOf('gene_name', run('decompose', 'in.gtf', '--gene', 'Down').stdout)).toEqual([
      'Up',
      'Down',
    ]);
    const ids = ['G', 'G.minus-strand'];
    expect(valuesOf('gene_id', run('decompose', 'in.graph', '--gene', ids[1]).stdout)).toEqual(ids);
  });

  it('takes an annotated gene that a locus only overlaps, unless another locus has its name', () => {
    const named = (id, name, exons) => gtfRows(id, `${id}.t`, exons, { more: `gene_name "${name}";` });
    const { run } = workspace({
      'in.gtf': gtfRows('L1', 'a', '1-100 201-300 401-500') + gtfRows('L2', 'b', '281-290 1001-1900'),
      'genes.gtf':
        named('ENSG00001.3', 'Up', '1-100 201-300') +
        named('G2', 'Down', '401-500 601-700') +
        named('G3', 'Far', '1001-1900'),
    });
    const chosen = (...names) => {
      const flags = names.flatMap((name) => ['--gene', name]);
      return valuesOf('gene_id', run('decompose', 'in.gtf', '--annotation', 'genes.gtf', ...flags).stdout);
    };
    expect([chosen('Down'), chosen('Up'), chosen('ENSG00001'), chosen('Far', 'G2')]).toEqual([
      ['L1'],
      ['L1'],
      ['L1'],
      ['L1', 'L2'],
    ]);
  });
});

it('warns that RSEM refuses a transcript without a strand, and --only-stranded leaves it out', () => {
  const more = 'cov 5;';
  const { run } = workspace({
    'in.gtf': gtfRows('A', 'a', '1-100', { more }) + gtfRows('B', 'b', '501-600', { strand: '.', more }),
  });
  expect(run('decompose', 'in.gtf', '-q').stderr).toMatch(
    /^warning: Wrote 1 transcript .*RSEM.*--only-stranded/,
  );
  const { status, stdout, stderr } = run('decompose', 'in.gtf', '--only-stranded');
  expect([status, valuesOf('gene_id', stdout)]).toEqual([0, ['A']]);
  expect(stderr).toMatch(/^warning: Left out 1 transcript without a strand.\n2 genes, 1 transcript,/);
});
