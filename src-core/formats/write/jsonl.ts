import type { Gene } from '../../model/gene';
import type { GeneResult, Transcript } from '../../model/result';
import { certaintyBasis } from '../../transcripts/certainty-wording';
import { describeTranscripts, pathNames } from '../../transcripts/transcripts';
import { NOT_SOLVED, selectTranscripts, type GeneWriter, type WriteOptions } from './writer';

/** Keeps no state, so that genes may be written on any thread. */
export function jsonlWriter(options: WriteOptions = {}): GeneWriter {
  return {
    header: '',
    gene: (gene, result = NOT_SOLVED) => resultLine(gene, result, options),
    end: () => [],
  };
}

/** `JSON.stringify` leaves out the fields that are `undefined`. */
function resultLine(gene: Gene, result: GeneResult, options: WriteOptions): string {
  const record = {
    gene: gene.id,
    name: gene.name,
    status: result.status,
    message: result.message,
    lowerBound: result.lowerBound,
    correction: result.correction,
    unique: result.unique,
    certaintyBasis: certaintyBasis(result),
    transcripts: selectTranscripts(transcriptRecords(gene, result), options),
    leftOut: result.leftOut?.map((transcript) => pathRecord(gene, transcript)),
  };
  return `${JSON.stringify(record)}\n`;
}

function transcriptRecords(gene: Gene, result: GeneResult) {
  if (!gene.reference) return result.transcripts.map((transcript) => pathRecord(gene, transcript));
  return describeTranscripts(gene, result).map((transcript) => ({
    ...pathRecord(gene, transcript),
    novelty: transcript.novelty,
    reference: transcript.referenceId,
  }));
}

function pathRecord(gene: Gene, { weight, path, certain, weightRange }: Transcript) {
  return { weight, path: pathNames(gene, path), certain, weightRange };
}
