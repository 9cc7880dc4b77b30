import { OutputError } from '../files/output-error';
import { writeAtomically, type WriteOptions } from '../files/write-atomically';

const GZIPPED = /\.gz$/i;

/** `-` and /dev/stdout may stand for a file that the shell opened, which must not be replaced by another. */
export const outputFileOf = (output: string | undefined): string | undefined =>
  output === '-' || output === '/dev/stdout' ? undefined : output;

export const withoutGz = (file: string): string => file.replace(GZIPPED, '');

/** Writes to the file, gzipped if its name says so, or else to standard output. */
export async function writeOutput(
  file: string | undefined,
  texts: AsyncIterable<string>,
  options: WriteOptions,
) {
  if (file === undefined) return writeStandardOutput(texts);
  return writeAtomically(file, GZIPPED.test(file) ? gzipped(texts) : texts, options);
}

async function writeStandardOutput(texts: AsyncIterable<string>): Promise<void> {
  process.stdout.on('error', () => {}); // Each write's callback gets the same error.
  for await (const text of texts) {
    if (text === '') continue;
    // Waiting for each write holds the solver back to the reader's pace.
    const error = await new Promise<Error | null | undefined>((resolve) =>
      process.stdout.write(text, resolve),
    );
    if (error) throw new OutputError('standard output', error);
  }
}

async function* gzipped(texts: AsyncIterable<string>): AsyncIterable<Uint8Array> {
  const [{ createGzip }, { pipeline }] = await Promise.all([import('node:zlib'), import('node:stream')]);
  // An error in either stage destroys the last, and so reaches the loop that reads it.
  yield* pipeline(texts, createGzip(), () => {});
}
