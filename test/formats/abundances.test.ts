import { describe, expect, it } from 'vitest';
import { gtfRows, lines, read, tableOf, transcriptsOf, write } from './reading';

const inputOf = (...ids) => ids.map((id, n) => gtfRows('G', id, `1-${100 * (n + 1)}`)).join('');
const tsv = (...rows) => lines(...rows.map((row) => row.split(' ')));
const warningsOf = (...parts) => parts.map((part) => expect.stringContaining(part));

describe('a shortened ID', () => {
  const matched = async (ids, ...rows) => {
    const { gene, warnings } = await read(inputOf(...ids), { abundanceFile: tsv('Name NumReads', ...rows) });
    return [transcriptsOf(gene), warnings];
  };

  it.each([
    [
      ['AT9G12345.1', 'AT9G12345.2'],
      ['AT9G12345.2 10', 'AT9G12345.3 500'],
    ],
    [
      ['AT9G12345.1', 'AT9G12345.2'],
      ['AT9G12345.2 10', 'AT9G12345 500'],
    ],
    [
      ['AT9G12345.1', 'other'],
      ['other 10', 'AT9G12345.3 500'],
    ],
    [
      ['ENST00001', 'other'],
      ['other 10', 'ENST00001.1 500', 'ENST00001.2 7'],
    ],
    [
      ['gi|1', 'gi|2'],
      ['gi|2 10', 'gi|3 500'],
    ],
  ])('does not match %j with %j', async (ids, rows) => {
    const [transcripts, warnings] = await matched(ids, ...rows);
    expect(transcripts).toEqual(['10 + 1-200']);
    expect([warnings[0], warnings.at(-1)]).toEqual(
      warningsOf(`"${rows[1].split(' ')[0]}" is not in`, `such as ${ids[0]},`),
    );
  });

  it("matches another version of Ensembl's, and says so", async () => {
    expect(await matched(['ENST00001.1'], 'ENST00001.3 5')).toEqual([
      ['5 + 1-100'],
      warningsOf('another version'),
    ]);
  });
});

describe('a table of long reads', () => {
  const counted = async (abundanceFile) => {
    const { genes, warnings } = await read(inputOf('T1', 'T2'), { abundanceFile });
    return [tableOf(write('tsv', genes)).map(({ count, tpm }) => `${count} ${tpm}`), warnings];
  };

  it.each([
    ['bambu', tsv('TXNAME GENEID sample1', 'T1 G 30', 'T2 G 10'), []],
    [
      'bambu, with samples',
      tsv('TXNAME GENEID a b', 'T1 7 20 10', 'T2 7 0 10'),
      ['"a", "b" were taken for samples'],
    ],
    ['oarfish', tsv('tname len num_reads', 'T1 100 30', 'T2 200 10'), []],
    ['NanoCount', tsv('transcript_name raw est_count tpm', 'T1 0.75 30.0 750000', 'T2 0.25 10.0 250000'), []],
    ['IsoQuant', tsv('#feature_id count', 'T1 30.00', 'T2 10.00', '__ambiguous 4', '__no_feature 0'), []],
  ])('from %s gives counts that no length divides', async (_, table, warnings) => {
    expect(await counted(table)).toEqual([['30 750000', '10 250000'], warningsOf(...warnings)]);
  });

  it('needs a column of counts, and says which it took', async () => {
    await expect(counted(tsv('TXNAME a b', 'T1 NA 1', 'T2 3 1'))).rejects.toThrow('line 2: the count "NA"');
    await expect(counted(tsv('tname len', 'T1 100'))).rejects.toThrow('no column of counts');
    expect((await counted(tsv('transcript_id liver', 'T1 1', 'T2 3')))[1]).toEqual(
      warningsOf('"liver" was taken'),
    );
  });
});
