import type { ModelReport } from '../../model/count-model';
import { estimateOf, isEstimated, type Gene } from '../../model/gene';
import type { GeneResult, Transcript } from '../../model/result';
import { certaintyBasis, unfinishedEstimate } from '../../transcripts/certainty-wording';
import { describeTranscripts, pathNames, type TranscriptModel } from '../../transcripts/transcripts';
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
    transcripts: transcriptRecords(gene, selectTranscripts(gene, result.transcripts, options)),
    leftOut: result.leftOut && transcriptRecords(gene, result.leftOut),
    estimate: unfinishedEstimate(gene),
    model: result.model && modelRecord(gene, result.model),
  };
  return `${JSON.stringify(record)}\n`;
}

function modelRecord(gene: Gene, model: ModelReport) {
  return {
    ...model,
    unexplained: model.unexplained?.map((edge) => pathNames(gene, [gene.from[edge]!, gene.to[edge]!])),
    unexplainedNodes: model.unexplainedNodes && pathNames(gene, model.unexplainedNodes),
  };
}

const isBare = ({ certain, weightRange, confidence, slack, reads }: Transcript) =>
  certain === undefined && (weightRange ?? confidence ?? slack ?? reads) === undefined;

function transcriptRecords(gene: Gene, transcripts: Transcript[]) {
  // Placing exons, and even passing over empty fields, would take much of the time of a run over plain graphs.
  if (!gene.reference && !estimateOf(gene) && transcripts.every(isBare))
    return transcripts.map(({ weight, path }) => ({ weight, path: pathNames(gene, path) }));
  const described: (Transcript & Partial<TranscriptModel>)[] =
    gene.reference || isEstimated(gene) ? describeTranscripts(gene, { transcripts }) : transcripts;
  return described.map((transcript) => ({
    weight: transcript.weight,
    path: pathNames(gene, transcript.path),
    certain: transcript.certain,
    weightRange: transcript.weightRange,
    novelty: transcript.novelty,
    reference: transcript.referenceId,
    confidence: transcript.confidence,
    reads: transcript.reads,
    shareRange: transcript.shareRange,
    refGeneId: transcript.refGeneId,
    geneName: transcript.geneName,
    uncrossedIntrons: transcript.uncrossedIntrons,
    slack: transcript.slack,
    sampleWeights: transcript.sampleWeights,
    sampleReads: transcript.sampleReads,
    overdispersion: transcript.overdispersion,
    unrounded: transcript.unrounded,
  }));
}
