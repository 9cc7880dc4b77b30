// BGZF (SAM specification, section 4.1) is a series of gzip members that each state their own size.

export const BLOCK_HEADER_BYTES = 18;
/** The gzip signature, the method "deflate", and the flag for extra fields. */
const BLOCK_START = 0x04088b1f;
/** The letters `BC`, which name the extra field that holds the size. */
const SIZE_FIELD = 0x4342;

/** The size of the block at `at`: 0 if its header is not all there, and `undefined` if it is no block. */
export function blockSize(bytes: Buffer, at: number): number | undefined {
  if (at + BLOCK_HEADER_BYTES > bytes.length) return 0;
  if (bytes.readUInt32LE(at) !== BLOCK_START) return undefined;
  const end = at + 12 + bytes.readUInt16LE(at + 10);
  for (let field = at + 12; field + 6 <= end; field += 4 + bytes.readUInt16LE(field + 2)) {
    if (field + 6 > bytes.length) return 0;
    if (bytes.readUInt16LE(field) === SIZE_FIELD)
      return Math.max(bytes.readUInt16LE(field + 4) + 1, BLOCK_HEADER_BYTES);
  }
  return undefined;
}

export const isBgzf = (head: Buffer): boolean => Boolean(blockSize(head, 0));
