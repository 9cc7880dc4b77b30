const CHUNK_BYTES = 1 << 16;
/** Holds the start of any gzip file's content, and cannot unzip to more than a few megabytes. */
export const HEAD_BYTES = 4096;

export const isGzip = (head: Uint8Array): boolean => head[0] === 0x1f && head[1] === 0x8b;

export async function* gunzip(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Buffer> {
  const [{ createGunzip }, { pipeline }] = await Promise.all([import('node:zlib'), import('node:stream')]);
  // An error in any stage destroys the last, and so reaches the loop that reads it.
  yield* pipeline(chunks, createGunzip({ chunkSize: CHUNK_BYTES }), () => {});
}

/** What the start of a gzip file unzips to, or nothing. Whatever is wrong with the file is for its reader to say. */
export async function gunzipHead(head: Buffer): Promise<Buffer> {
  const { constants, gunzipSync } = await import('node:zlib');
  try {
    return gunzipSync(head.subarray(0, HEAD_BYTES), { finishFlush: constants.Z_SYNC_FLUSH });
  } catch {
    return Buffer.alloc(0);
  }
}
