import type { Gene } from '../../model/gene';
import { certaintyBasis } from '../../transcripts/certainty-wording';
import { exonMapOf, exonsOfPath } from '../../transcripts/exon-map';
import { basesIn, spanOf } from '../../model/intervals';
import { molecules } from '../../transcripts/molecules';
import { pathNames } from '../../transcripts/transcripts';
import { amountOf, type GeneResult } from '../../model/result';
import { asCells, asDecimal, asStrandWord, asToken } from './escape';
import { ESTIMATE_LABELS, estimateLabels } from './estimate-labels';
import { asVerdict, genePlacer, type GeneFeatures, type PlacedTranscript } from './features';
import { ISOFORM_LABELS, isoformCells } from './isoform-labels';
import type { GeneWriter, WriteOptions } from './writer';

const ROWS_PER_PIECE = 1000;
const COLUMNS = `gene_id gene_name transcript_id count share tpm length sequence start end strand exons status
  lower_bound correction unique certain count_min count_max certainty_basis novelty reference_id path`;

/** A row that waits for its TPM, which depends on the whole file. */
interface WaitingRow {
  before: string;
  molecules: number | undefined;
  after: string;
}

/** One row per transcript. */
export function transcriptTableWriter(options: WriteOptions = {}): GeneWriter {
  const place = genePlacer(options);
  const waiting: WaitingRow[] = [];
  let total = 0;
  const finished = ({ before, molecules, after }: WaitingRow) =>
    `${before}\t${molecules === undefined ? '' : asDecimal((1e6 * molecules) / total, 8)}\t${after}\n`;
  return {
    header: `${[...COLUMNS.split(/\s+/), ...ESTIMATE_LABELS, ...ISOFORM_LABELS].join('\t')}\n`,
    gene(gene, result) {
      if (result) total += moleculesInGene(gene, result);
      const features = place(gene, result);
      for (const transcript of features?.transcripts ?? []) waiting.push(rowOf(features!, transcript));
      return total === 0 ? waiting.splice(0).map(finished).join('') : '';
    },
    *end() {
      for (let row = 0; row < waiting.length; row += ROWS_PER_PIECE) {
        yield waiting
          .slice(row, row + ROWS_PER_PIECE)
          .map(finished)
          .join('');
      }
    },
  };
}

/** Counts uncertain transcripts too, so that limiting an export does not inflate the rest. */
function moleculesInGene(gene: Gene, { transcripts }: GeneResult): number {
  if (!gene.locus) return 0;
  const map = exonMapOf(gene);
  return transcripts.reduce(
    (sum, own) => sum + (molecules(gene, amountOf(own), basesIn(exonsOfPath(map, own.path))) ?? 0),
    0,
  );
}

function rowOf(
  { gene, result, name, sequence, schematic }: GeneFeatures,
  transcript: PlacedTranscript,
): WaitingRow {
  const { weight, length, exons, weightRange } = transcript;
  const place = schematic ? ['', '', '', ''] : [sequence, ...spanOf(exons), asStrandWord(transcript.strand)];
  const proof = [result.status, result.lowerBound, result.correction];
  const certainty = [
    asVerdict(result.unique),
    asVerdict(transcript.certain),
    weightRange?.[0],
    weightRange?.[1],
    certaintyBasis(result),
  ];
  const path = pathNames(gene, transcript.path).map(asToken).join(' ');
  const labels = { ...estimateLabels(gene, transcript), ...isoformCells(gene, transcript) };
  return {
    before: asCells([
      transcript.geneId,
      transcript.geneName ?? name,
      transcript.id,
      weight,
      asDecimal(transcript.share, 4),
    ]),
    molecules: molecules(gene, amountOf(transcript), length),
    after: asCells([
      length,
      ...place,
      exons.length,
      ...proof,
      ...certainty,
      transcript.novelty,
      transcript.referenceId,
      path,
      ...[...ESTIMATE_LABELS, ...ISOFORM_LABELS].map((label) => labels[label]),
    ]),
  };
}
