import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { LIMITS } from '../../src-core/formats/text/limits';
import { decodeText } from '../../src-core/formats/text/decode';
import { decimalMarkOf, parseCount, parsePosition } from '../../src-core/formats/text/numbers';
import { Warnings } from '../../src-core/formats/text/warnings';
import { edgesOf, read } from './reading';

const TEXT = '# graph number = 0 name = Gène€\n3\n0 1 12.5\n1 2 12.5\n';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

describe('decoding', () => {
  it.each([
    ['a byte-order mark', `\ufeff${TEXT}`],
    ['UTF-16LE', utf16(`\ufeff${TEXT}`)],
    ['UTF-16BE', utf16(`\ufeff${TEXT}`).swap16()],
    ['UTF-16 without a mark', utf16(TEXT)],
    ['CRLF', TEXT.replaceAll('\n', '\r\n')],
    ['CR', TEXT.replaceAll('\n', '\r')],
    ['gzip in two members', Buffer.concat([gzipSync(TEXT.slice(0, 9)), gzipSync(TEXT.slice(9))])],
    ['gzipped UTF-16', gzipSync(utf16(`\ufeff${TEXT}`))],
    ['combining accents', TEXT.normalize('NFD')],
    ['no-break spaces and full-width digits', TEXT.replaceAll(' ', '\u00a0').replace('12.5', '１２．５')],
    ['colour codes', TEXT.replace('# graph', '\x1b[32m# graph\x1b[0m')],
    ['semicolons and decimal commas', TEXT.replace(/ (\d) 12\.5/g, ';$1;12,5')],
    ['blank rows', TEXT.replaceAll('\n', '\n\n;;\n')],
  ])('reads %s like the clean file', async (_, content) => {
    const { genes, warnings } = await read(content);
    expect(genes.map((gene) => [gene.id, ...edgesOf(gene)])).toEqual([['Gène€', '0 1 12.5', '1 2 12.5']]);
    expect(warnings).toEqual([]);
  });

  it.each([
    ['a Windows code page', Buffer.from(TEXT.replace('€', '\x80'), 'latin1'), 'Windows-1252'],
    ['one stray byte', Buffer.concat([Buffer.from('# \xeb\n', 'latin1'), Buffer.from(TEXT)]), 'Windows-1252'],
    ['a title', `Exported in 2024\n\n${TEXT}`, 'skipped the title'],
  ])('reads %s, and says so', async (_, content, warning) => {
    const { genes, warnings } = await read(content);
    expect(genes.map(({ id }) => id)).toEqual(['Gène€']);
    expect(warnings).toEqual([expect.stringContaining(warning)]);
  });

  it('gives the same text however the bytes are cut into chunks', async () => {
    const line = fc.string({ unit: fc.constantFrom('a', '1', ' ', 'é', '€', '🧬'), minLength: 1 });
    const form = fc.record({
      end: fc.constantFrom('\n', '\r\n', '\r'),
      wide: fc.boolean(),
      size: fc.integer({ min: 1, max: 9 }),
    });
    const property = fc.asyncProperty(
      fc.array(line, { minLength: 1 }),
      form,
      async (rows, { end, wide, size }) => {
        const bytes = Buffer.from(`\ufeff${rows.join(end)}${end}`, wide ? 'utf16le' : 'utf8');
        async function* chunks() {
          for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
        }
        let text = '';
        for await (const block of decodeText(chunks(), { onCodePage: expect.unreachable })) text += block;
        expect(text).toBe(`${rows.join('\n')}\n`);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe('files that cannot be read', () => {
  it.each([
    ['empty', '', 'the file is empty'],
    ['blank', '\ufeff \n\n', 'the file is empty'],
    ['binary', Buffer.from([1, 2, 0, 0, 200, 10, 0, 7, 9]), 'binary'],
    ['cut gzip', gzipSync(TEXT).subarray(0, -9), 'cut short'],
    ['damaged gzip', gzipSync(TEXT).fill(7, 14, 24), 'damaged'],
    ['a workbook', 'PK\x03\x04 and so on', 'save the sheet as CSV'],
    ['prose', 'Dear colleague,\nhere is the file.\n', 'not recognised'],
    ['a long line', `0 1 2\n${'x'.repeat(LIMITS.lineLength + 1)}\n`, 'line is longer than the limit'],
    ['a gzip bomb', gzipSync(`${TEXT}${`${' '.repeat(60_000)}\n`.repeat(1200)}`), '500 times its size'],
  ])('refuses %s, naming the file and the cause', async (_, content, cause) => {
    const error = await read(content).catch((thrown) => thrown);
    expect(error).toMatchObject({ name: 'InputError', where: { file: expect.stringMatching(/input$/) } });
    expect(error.message).toContain(cause);
  });
});

describe('numbers', () => {
  it.each([
    ['1.234', undefined, 1.234],
    ['1.234', ',', 1234],
    ['1,234', ',', 1.234],
    ['1,234', '.', 1234],
    ['0,125', undefined, 0.125],
    ['1,234.5', undefined, 1234.5],
    ['1.234.567,5', undefined, 1234567.5],
    ['1 234,5', undefined, 1234.5],
    ['1,5E+03', undefined, 1500],
  ] as const)('reads %s with the mark %s', (text, mark, count) => expect(parseCount(text, mark)).toBe(count));

  it.each(['0x10', 'Infinity', '', '1,234', '1.234', '−3', '12 reads'])('refuses %j', (text) => {
    expect(parseCount(text, 'either')).toEqual(expect.any(String));
  });

  it('settles the decimal mark by the rest of the column', () => {
    expect(decimalMarkOf(['1.234', '2,5'], ';')).toBe(',');
    expect(decimalMarkOf(['1,234', '2.5'], '\t')).toBe('.');
    expect(decimalMarkOf(['1.234', '7'], ';')).toBe('either');
  });

  it('reads positions as R and spreadsheets write them', () => {
    expect(['1e+05', '100,000', '100.000', '100000.0', '1.5', '-1'].map(parsePosition)).toEqual([
      1e5,
      1e5,
      1e5,
      1e5,
      undefined,
      undefined,
    ]);
  });
});

it('shows three warnings of a kind, and counts the rest', () => {
  const shown: string[] = [];
  const warnings = new Warnings('f', (text) => shown.push(text));
  for (let line = 1; line <= 1003; line++) warnings.addOneOf('rows were odd', 'odd.', line);
  warnings.summarise();
  expect(shown).toEqual([
    'f, line 1: odd.',
    'f, line 2: odd.',
    'f, line 3: odd.',
    'f: 1,000 more rows were odd.',
  ]);
});
