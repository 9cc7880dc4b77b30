import type { Sequence } from '../../../src-core/reads/alignments/region';
import { DamagedFileError, type Header } from './record-file';

/** The header of a SAM or a CRAM, whose sequences are listed only in its text. */
export function parseTextHeader(text: string): Header {
  const sequences: Sequence[] = [];
  const names = new Set<string>();
  text.split(/\r*\n/).forEach((line, index) => {
    if (!line.startsWith('@SQ')) return;
    const name = /\tSN:([^\t]+)/.exec(line)?.[1];
    const length = /\tLN:(\d+) *(\t|$)/.exec(line)?.[1];
    if (name === undefined || length === undefined)
      throw new DamagedFileError('an @SQ line lacks its SN or LN field, each after a tab', index + 1);
    if (names.has(name)) throw new DamagedFileError(`the header lists ${name} twice`, index + 1);
    names.add(name);
    sequences.push({ name, length: Number(length) });
  });
  return { text, sequences };
}
