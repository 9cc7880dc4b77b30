import { expect, test } from 'vitest';
import { Pipe } from '../../src-main/files/pipe';

const MEGABYTE = 1 << 20;

test('a pipe starts again after a look, however long, but not after its last pass', async () => {
  async function* numbered() {
    for (let number = 0; number < 50; number++) yield Buffer.alloc(MEGABYTE, number);
  }
  const pipe = new Pipe('-', numbered(), () => {});
  const read = async (isLast, most) => {
    const numbers = [];
    for await (const chunk of pipe.chunks({ isLast, chunkBytes: MEGABYTE }))
      if (numbers.push(chunk[0]) === most) break;
    return numbers;
  };
  for (const [isLast, most] of [
    [false, 2],
    [false, 40],
    [true, 99],
  ])
    expect(await read(isLast, most)).toEqual([...Array(Math.min(most, 50)).keys()]);
  await expect(read(true, 1)).rejects.toThrow('cannot be read twice');
  await pipe.close();
});
