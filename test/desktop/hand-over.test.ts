import { deserialize, serialize } from 'node:v8';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { packPaths, unpackPaths } from '../../src-main/desktop/hand-over';

/** What Electron 25 does to the data on its way between two launches on Linux. */
function carry(data) {
  const pieces = serialize(data).toString('latin1').split('\0');
  const trimmed = pieces.map((piece) => piece.replace(/^[\t-\r ]+|[\t-\r ]+$/g, ''));
  return deserialize(Buffer.from(trimmed.join('\0'), 'latin1'));
}

test('any paths arrive as they were sent', () => {
  expect(() => carry({ paths: ['TGF-β run 2.graph'] })).toThrow();
  fc.assert(
    fc.property(fc.array(fc.string({ unit: 'binary' })), (paths) => {
      expect(unpackPaths(carry(packPaths(paths)))).toEqual(paths);
    }),
    { seed: 1, examples: [[['TGF-β run 2.graph', ' 肝 臓.bam ']]] },
  );
});

test('data that is missing or cut short is not taken for an empty list', () => {
  const { packed } = packPaths(['/data/a.graph']);
  for (const data of [null, {}, { packed: packed.slice(0, -8) }]) expect(unpackPaths(data)).toBeUndefined();
});
