import { InputError } from '../../../model/input-error';
import { withoutVersion, type AnnotatedTranscript } from '../../../transcripts/annotation';
import { quote } from '../../text/source';
import type { AbundanceTable } from './abundances';

/** In Ensembl and RefSeq, a last number is a version. Elsewhere, as in `AT1G01010.2`, it may be the isoform. */
const VERSIONED = /^(ENS[A-Z]*T\d+|[NX][MR]_\d+)\.\d+$/;

/** Replaces the transcripts' abundances with the table's. Each row serves one transcript; exact IDs go first. */
export function assignAbundances(transcripts: AnnotatedTranscript[], table: AbundanceTable): void {
  const { warnings } = table;
  const unused = new Set(table.entries);
  for (const transcript of transcripts) transcript.abundance = undefined;
  for (const keyOf of [(id: string) => id, bareId, (id: string) => withoutVersion(bareId(id))]) {
    if (unused.size === 0) break;
    const entries = soleHolders(table.entries, keyOf);
    for (const [key, transcript] of soleHolders(transcripts, keyOf)) {
      const entry = entries.get(key);
      if (!entry || !transcript || transcript.abundance !== undefined || !unused.has(entry)) continue;
      const [ours, theirs] = [bareId(transcript.id), bareId(entry.id)];
      if (ours !== theirs && ours !== key && theirs !== key) {
        if (!VERSIONED.test(ours)) continue;
        const message = `${quote(entry.id)} was matched with another version, the input's ${quote(transcript.id)}.`;
        warnings.addOneOf('transcripts were matched with another version', message, entry.line);
      }
      unused.delete(entry);
      transcript.abundance = entry.value;
    }
  }
  if (unused.size === table.entries.length) {
    const example = `it has ${quote(table.entries[0]!.id)}, and the input ${quote(transcripts[0]!.id)}`;
    throw new InputError(`none of its transcripts is in the input: ${example}.`, { file: table.file });
  }
  for (const { id, line } of unused)
    warnings.addOneOf(
      'transcripts are not in the input',
      `transcript ${quote(id)} is not in the input.`,
      line,
    );
  warnings.summarise();
}

/** Per key, the first item that has it, or `null` if items with different IDs do. */
function soleHolders<T extends { id: string }>(
  items: T[],
  keyOf: (id: string) => string,
): Map<string, T | null> {
  const holders = new Map<string, T | null>();
  for (const item of items) {
    const key = keyOf(item.id);
    if (!holders.has(key)) holders.set(key, item);
    else if (holders.get(key)?.id !== item.id) holders.set(key, null);
  }
  return holders;
}

/** Without what GENCODE's FASTA headers, GFF3 IDs and FLAIR's names add to a transcript's ID. */
function bareId(id: string): string {
  return id.replace(/\|.*|^(transcript:|rna-)|_ENS[A-Z]*G[\d.]+$/g, '');
}
