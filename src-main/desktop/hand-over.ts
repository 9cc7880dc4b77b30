/**
 * How a second launch passes its files to the running app. Electron 25 splits the serialised data at zero bytes
 * and trims white space from the pieces, which ruins any text with both a space and a letter beyond Latin-1.
 * Base64 has none of these. It also cuts the message at 32 KiB, so the paths are compressed.
 */
import { deflateSync, inflateSync } from 'node:zlib';
import { z } from 'zod';

export const packPaths = (paths: readonly string[]): { packed: string } => ({
  packed: deflateSync(JSON.stringify(paths)).toString('base64'),
});

/** `undefined` if the data did not arrive whole. */
export function unpackPaths(data: unknown): string[] | undefined {
  try {
    const { packed } = z.object({ packed: z.string() }).parse(data);
    return z.array(z.string()).parse(JSON.parse(inflateSync(Buffer.from(packed, 'base64')).toString()));
  } catch {
    return undefined;
  }
}
