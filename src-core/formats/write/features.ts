import { isEstimated, type Gene } from '../../model/gene';
import type { GeneResult } from '../../model/result';
import { CERTAINTY_NOTE, certaintyBasis, ESTIMATE_NOTE } from '../../transcripts/certainty-wording';
import { exonMapOf } from '../../transcripts/exon-map';
import { strandGeneId } from '../../transcripts/ids';
import { describeTranscripts, pathNames, type TranscriptModel } from '../../transcripts/transcripts';
import { estimateLabels } from './estimate-labels';
import { isoformAttributes } from './isoform-labels';
import { modelLabels } from './model-labels';
import { asDecimal, asSequenceName, asToken } from './escape';
import { geneNamer, NOT_SOLVED, selectTranscripts, type GeneWriter, type WriteOptions } from './writer';

const SCHEMATIC_NOTE =
  'A gene whose input has no coordinates gets schematic ones, on a sequence named after it. They are not genomic.';

const CODING_NOTE = 'Coding regions are predicted from the sequence.';

/** A gene with at least one transcript, placed on a sequence and named uniquely within its file. */
export interface GeneFeatures {
  gene: Gene;
  result: GeneResult;
  id: string;
  /** Its symbol, or else its ID as the input spelled it, where that had to change. */
  name?: string;
  sequence: string;
  schematic: boolean;
  transcripts: PlacedTranscript[];
}

export interface PlacedTranscript extends TranscriptModel {
  /** The gene's ID, or that of its part on this transcript's strand. */
  geneId: string;
}

/** Makes a function that places one file's genes in turn. It returns nothing for a gene without transcripts. */
export function genePlacer(
  options: WriteOptions,
): (gene: Gene, result?: GeneResult) => GeneFeatures | undefined {
  const idOf = geneNamer(options);
  return (gene, result = NOT_SOLVED) => {
    // Claimed even without transcripts, so that a gene has the same ID in every export of its file.
    const id = idOf(gene);
    if (result.transcripts.length === 0) return undefined;
    const map = exonMapOf(gene);
    const models = describeTranscripts(gene, result, { geneId: id, map });
    const placed = models.map((model) =>
      Object.assign(model, {
        geneId: model.strand === models[0]!.strand ? id : strandGeneId(id, model.strand),
      }),
    );
    const selected = selectTranscripts(gene, placed, options);
    const transcripts = selected.filter(({ exons }) => exons.length > 0);
    if (transcripts.length < selected.length) {
      options.onWarning?.(`Gene ${gene.id}: a path that passes through no exon was left out.`);
    }
    if (transcripts.length === 0) return undefined;
    const sequence = asSequenceName(map.schematic ? id : map.sequence);
    const name = gene.name ?? (id === gene.id ? undefined : gene.id);
    return { gene, result, id, name, sequence, schematic: map.schematic, transcripts };
  };
}

/** A writer for GTF, GFF3 or BED. Each explanatory comment goes above the first gene that needs it. */
export function featureWriter(
  header: string,
  rowsOf: (features: GeneFeatures, options: WriteOptions) => string,
  options: WriteOptions,
): GeneWriter {
  const place = genePlacer(options);
  const written = new Set<string>();
  const once = (note: string) => (written.has(note) ? '' : (written.add(note), `# ${note}\n`));
  return {
    header: options.onlyCertain ? `${header}# Limited to transcripts that are proved certain.\n` : header,
    gene(gene, result) {
      const features = place(gene, result);
      if (!features) return '';
      const schematic = features.schematic ? once(SCHEMATIC_NOTE) : '';
      const note = isEstimated(gene) ? ESTIMATE_NOTE : CERTAINTY_NOTE;
      const certainty = features.result.unique === undefined ? '' : once(note);
      const coding = options.cds && gene.genome ? once(CODING_NOTE) : '';
      return schematic + certainty + coding + rowsOf(features, options);
    },
    end: () => [],
  };
}

/** A proof's outcome; `null` means that time ran out. */
export function asVerdict(proved: boolean | null | undefined): string | undefined {
  if (proved === undefined) return undefined;
  return proved === null ? 'unsettled' : String(proved);
}

/** What GTF and GFF3 say of a transcript, besides its IDs. */
export function transcriptAttributes(
  features: GeneFeatures,
  transcript: TranscriptModel,
): [string, string][] {
  const { gene, result, schematic } = features;
  const leftOut = result.leftOut?.reduce((sum, { weight }) => sum + weight, 0);
  const attributes = {
    gene_name: transcript.geneName ?? features.name,
    count: asDecimal(transcript.weight),
    share: asDecimal(transcript.share, 4),
    status: result.status,
    lower_bound: result.status === 'feasible' ? String(result.lowerBound) : undefined,
    correction: asDecimal(result.correction),
    left_out_count: leftOut ? asDecimal(leftOut) : undefined,
    unique: asVerdict(result.unique),
    certain: asVerdict(transcript.certain),
    count_min: transcript.weightRange && asDecimal(transcript.weightRange[0]),
    count_max: transcript.weightRange && asDecimal(transcript.weightRange[1]),
    certainty_basis: certaintyBasis(result),
    novelty: transcript.novelty,
    reference_id: transcript.referenceId,
    coordinates: schematic ? 'schematic' : undefined,
    nodes: schematic ? pathNames(gene, transcript.path).map(asToken).join(' ') : undefined,
    ...estimateLabels(gene, transcript),
    ...modelLabels(result, transcript),
    ...isoformAttributes(gene, transcript),
  };
  return Object.entries(attributes).filter((entry): entry is [string, string] => entry[1] !== undefined);
}
