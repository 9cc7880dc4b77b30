import type { Gene, InputTranscript } from '../../../model/gene';
import { listingOf } from '../../../transcripts/annotation';
import { withCommas } from '../../text/limits';
import type { TextSource } from '../../text/source';
import { inBatches } from '../batches';
import type { AbundanceTable } from './abundances';
import { assignAbundances } from './assign-abundances';
import { spliceGraphOf } from './splice-graph';
import { readTranscripts } from './transcript-files';

const UNITS = { cov: 'cov', TPM: 'TPM', FPKM: 'FPKM', RPKM: 'FPKM', count: undefined } as const;

/** Reads GTF, GFF3 or BED12 as splice graphs. Rows may come in any order, so the whole file is read first. */
export async function* readTranscriptsAsGenes(
  source: TextSource,
  table?: AbundanceTable,
): AsyncGenerator<Gene[]> {
  const { genes, abundanceKey } = await readTranscripts(source);
  const transcripts = genes.flatMap((gene) => gene.transcripts);
  if (table) assignAbundances(transcripts, table);
  const unit = table ? table.unit : abundanceKey ? UNITS[abundanceKey] : 'transcripts';
  const lacking = transcripts.filter(({ abundance }) => abundance === undefined);
  if (unit === 'transcripts') {
    source.warnings.add(
      'there are no abundances (cov, TPM, FPKM or an abundance table), so each transcript is counted once.',
    );
    for (const transcript of transcripts) transcript.abundance = 1;
  } else if (lacking.length > 0) {
    const share = `${withCommas(lacking.length)} of ${withCommas(transcripts.length)} transcripts`;
    source.warnings.add(
      `${share}, such as ${lacking[0]!.id}, have no ${table ? 'row in the abundance table' : abundanceKey}, and count as 0.`,
    );
  }
  yield* inBatches(genes, (annotated) => {
    const gene = spliceGraphOf(annotated);
    if (unit) gene.countUnit = unit;
    if (gene.problem) return gene;
    gene.inputTranscripts = annotated.transcripts.map((transcript) => {
      const own: InputTranscript = listingOf(transcript);
      if (unit !== 'transcripts' && transcript.abundance !== undefined) own.abundance = transcript.abundance;
      return own;
    });
    return gene;
  });
}
