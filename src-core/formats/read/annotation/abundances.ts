import type { Gene } from '../../../model/gene';
import { withoutVersion, type AnnotatedTranscript } from '../../../transcripts/annotation';
import { InputError } from '../../../model/input-error';
import { decimalMarkOf, parseCount } from '../../text/numbers';
import { quote, type TextSource } from '../../text/source';
import { findHeader, readTable, type Columns } from '../../text/table';
import type { Warnings } from '../../text/warnings';

const ID_HEADERS = 'targetid name transcriptid transcript featureid id'.split(' ');
const READ_COUNTS: Columns<'id' | 'value'> = {
  names: { id: ID_HEADERS, value: 'estcounts numreads expectedcount count counts reads'.split(' ') },
  required: ['id', 'value'],
};
const TPM: Columns<'id' | 'value'> = { names: { id: ID_HEADERS, value: ['tpm'] }, required: ['id', 'value'] };

interface Entry {
  id: string;
  value: number;
  line: number;
}

export interface AbundanceTable {
  unit: Gene['countUnit'];
  entries: Entry[];
  file: string;
  warnings: Warnings;
}

/** Reads Salmon's `quant.sf` or kallisto's `abundance.tsv`: the estimated reads, or else TPM. */
export async function readAbundances(source: TextSource, file: string): Promise<AbundanceTable> {
  const hasReads = findHeader(source.head, READ_COUNTS) !== undefined;
  const advice =
    "Give Salmon's quant.sf, kallisto's abundance.tsv, or a table headed transcript_id and count.";
  const { rows, separator } = await readTable(source, hasReads ? READ_COUNTS : TPM, advice);
  if (rows.length === 0) throw new InputError('the table has no rows.');
  const mark = decimalMarkOf(
    rows.map(({ value }) => value),
    separator,
  );
  const seen = new Set<string>();
  const entries = rows.map(({ id, value: text, line }) => {
    const value = parseCount(text, mark);
    if (typeof value === 'string') throw new InputError(`${value}.`, { line });
    if (seen.has(id)) throw new InputError(`transcript ${quote(id)} is listed twice.`, { line });
    seen.add(id);
    return { id, value, line };
  });
  return { unit: hasReads ? 'reads per transcript' : 'TPM', entries, file, warnings: source.warnings };
}

/** Replaces the transcripts' abundances with the table's. Each row serves one transcript; exact IDs go first. */
export function assignAbundances(transcripts: AnnotatedTranscript[], table: AbundanceTable): void {
  const unused = new Set(table.entries);
  for (const transcript of transcripts) transcript.abundance = undefined;
  for (const keyOf of [(id: string) => id, bareId, (id: string) => withoutVersion(bareId(id))]) {
    const entries = new Map([...unused].map((entry) => [keyOf(entry.id), entry]));
    for (const transcript of transcripts) {
      const entry = transcript.abundance === undefined ? entries.get(keyOf(transcript.id)) : undefined;
      if (entry && unused.delete(entry)) transcript.abundance = entry.value;
    }
  }
  if (unused.size === table.entries.length) {
    const example = `it has ${quote(table.entries[0]!.id)}, and the input ${quote(transcripts[0]!.id)}`;
    throw new InputError(`none of its transcripts is in the input: ${example}.`, { file: table.file });
  }
  for (const { id, line } of unused) {
    table.warnings.addOneOf(
      'transcripts are not in the input',
      `transcript ${quote(id)} is not in the input.`,
      line,
    );
  }
  table.warnings.summarise();
}

/** Without what GENCODE's FASTA headers, GFF3 IDs and FLAIR's names add to a transcript's ID. */
function bareId(id: string): string {
  return id.replace(/\|.*|^(transcript:|rna-)|_ENS[A-Z]*G[\d.]+$/g, '');
}
