import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { version } from '../../package.json';
import type { SolvedGene } from '../../src-core/formats/format-genes';
import { InputError } from '../../src-core/model/input-error';
import { mismatchOf, parsePartHeader, parsePartLine, type PartHeader } from '../../src-core/project/part';
import { asInputError } from '../files/as-input-error';
import { openBytes } from '../files/open-bytes';
import { textBytes } from './file-bytes';

/** Not as other text is read: a gene of a thousand samples makes a line above the usual limit. */
async function* linesOf(path: string): AsyncGenerator<string> {
  const source = await openBytes(path);
  const input = Readable.from(textBytes(source, {}));
  try {
    yield* createInterface({ input, crlfDelay: Infinity });
  } finally {
    input.destroy();
    await source.close();
  }
}

async function headerOf(path: string): Promise<PartHeader> {
  try {
    for await (const text of linesOf(path)) return parsePartHeader(text);
    throw new InputError('the file is empty.');
  } catch (error) {
    throw asInputError(error, path);
  }
}

/** The header that the parts share. Throws `InputError` unless they are different parts of one whole. */
export async function commonHeader(paths: readonly string[]): Promise<PartHeader> {
  const first = await headerOf(paths[0]!);
  const pathOfRegion = new Map<string, string>();
  for (const file of paths) {
    const header = await headerOf(file);
    const [mismatch, twin] = [mismatchOf(header, first), pathOfRegion.get(header.region)];
    if (header.release !== version)
      throw new InputError(`Sluice ${header.release} made it, and this is ${version}. Make it again.`, {
        file,
      });
    if (mismatch)
      throw new InputError(`it differs from ${paths[0]} in its ${mismatch}. Make all parts alike.`, { file });
    if (twin)
      throw new InputError(`it is of ${header.region}, as ${twin} is. Give each part once.`, { file });
    pathOfRegion.set(header.region, file);
  }
  return first;
}

async function* genesOf(path: string): AsyncGenerator<SolvedGene> {
  let [line, genes, stated] = [0, 0, NaN];
  for await (const text of linesOf(path)) {
    if (++line === 1 || text.trim() === '') continue;
    const read = parsePartLine(text, line);
    if (typeof read === 'number') {
      stated = read;
    } else {
      genes++;
      yield read;
    }
  }
  if (stated !== genes) throw new InputError('the part is incomplete. Make it again.');
}

/** The genes of each part in turn. */
export async function* readParts(paths: readonly string[]): AsyncGenerator<SolvedGene[]> {
  const pathOfSequence = new Map<string | undefined, string>();
  for (const path of paths) {
    try {
      for await (const solved of genesOf(path)) {
        const sequence = solved.gene.locus?.sequence;
        const owner = pathOfSequence.get(sequence) ?? path;
        // A gene at the border of two regions would be in both.
        if (owner !== path)
          throw new InputError(
            `${owner} has genes of ${sequence} too. Make one part for each whole sequence.`,
          );
        pathOfSequence.set(sequence, path);
        yield [solved];
      }
    } catch (error) {
      throw asInputError(error, path);
    }
  }
}
