import { PassThrough, type Writable } from 'node:stream';

/** Writes a stream of text somewhere, and leaves things as they were if the stream fails. */
export type TextSink = (texts: AsyncIterable<string>) => Promise<void>;

const send = (stream: Writable, text: string) =>
  new Promise<void>((resolve) => {
    // A stream that was destroyed in the middle of a write never calls back.
    stream.once('close', resolve);
    stream.write(text, () => (stream.off('close', resolve), resolve()));
  });

/**
 * Feeds several sinks from one pass. Each piece has a text for each sink. No sink's stream ends before the last piece is
 * made, so a fault until then, in the pieces or in any sink, fails them all.
 */
export async function writeTogether(
  sinks: readonly TextSink[],
  pieces: AsyncIterable<string[]>,
): Promise<void> {
  const streams = sinks.map(() =>
    new PassThrough({ objectMode: true, highWaterMark: 1 }).on('error', () => {}),
  );
  let failure: { cause: unknown } | undefined;
  const fail = (cause: unknown) => {
    failure ??= { cause };
    for (const stream of streams) stream.destroy(new Error('Another output failed.'));
  };
  const written = sinks.map((sink, index) => sink(streams[index]!).catch(fail));
  try {
    for await (const texts of pieces) {
      if (failure) break;
      for (const [index, text] of texts.entries()) if (text) await send(streams[index]!, text);
    }
    for (const stream of streams) stream.end();
  } catch (cause) {
    fail(cause);
  }
  await Promise.all(written);
  if (failure) throw failure.cause;
}
