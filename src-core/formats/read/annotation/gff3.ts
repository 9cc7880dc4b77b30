import { checkHeld, LIMITS } from '../../text/limits';
import { detach, type TextSource } from '../../text/source';
import { attributeFinder, percentDecode } from './attributes';
import {
  addRow,
  collectGenes,
  isExonOrPart,
  newDraft,
  noteAbundances,
  type Draft,
  type TranscriptSet,
} from './collector';
import { forEachFeature, type FeatureRow } from './feature-row';

const findEncoded = attributeFinder((key) => `(?:^|;)\\s*${key}\\s*=([^;]*)`);

/** Any feature that exons name as their parent is a transcript, whatever its type. */
interface Feature extends Draft {
  type?: string;
  parent?: string;
  /** The accession that RefSeq and Ensembl give beside the row's ID. */
  accession?: string;
  label?: string;
}

export async function readGff3(source: TextSource): Promise<TranscriptSet> {
  const features = new Map<string, Feature>();
  const featureOf = (id: string, row: FeatureRow): Feature => {
    const key = `${row.sequence}\t${id}`;
    if (!features.has(key)) features.set(detach(key), newDraft(id, row));
    checkHeld(features.size, LIMITS.transcripts, 'transcripts and genes', row.line);
    return features.get(key)!;
  };

  await forEachFeature(source, (row) => {
    row.sequence = percentDecode(row.sequence);
    const parents = findEncoded(row.attributes, 'Parent')
      ?.split(',')
      .map((id) => percentDecode(id.trim()));
    if (isExonOrPart(row.type)) {
      for (const parent of parents ?? []) addRow(featureOf(parent, row), row);
      if (!parents)
        source.warnings.addOneOf(
          'rows without a Parent were skipped',
          'skipped a row without a Parent.',
          row.line,
        );
      return;
    }
    const id = findEncoded(row.attributes, 'ID');
    if (id === undefined) return;
    const feature = featureOf(percentDecode(id), row);
    // A gene and its transcript may share an ID, and are then one feature that is its own parent.
    if (feature.parent === undefined || parents) describe(feature, row, parents?.[0]);
  });

  const parentOf = ({ sequence, parent }: Feature) =>
    parent === undefined ? undefined : features.get(`${sequence}\t${parent}`);
  const all = [...features.values()];
  const transcripts = all.filter((feature) => isTranscript(feature, parentOf(feature)));
  const used = new Set(transcripts.flatMap((transcript) => [transcript, parentOf(transcript)]));
  for (const { id, line } of all.filter((feature) => isGene(feature) && !used.has(feature))) {
    source.warnings.addOneOf(
      'genes without transcripts were skipped',
      `skipped gene ${id}, which has no transcript.`,
      line,
    );
  }
  const drafts = transcripts.map((transcript) =>
    placeInGene(transcript, isGene(transcript) ? transcript : parentOf(transcript)),
  );
  return collectGenes(drafts, source.warnings);
}

function describe(feature: Feature, row: FeatureRow, parent: string | undefined): void {
  const attribute = (key: string) => {
    const value = findEncoded(row.attributes, key);
    return value && detach(percentDecode(value));
  };
  addRow(feature, row);
  feature.type = detach(row.type);
  feature.parent = parent && detach(parent);
  feature.accession = attribute('transcript_id');
  feature.geneId ??= attribute('gene_id') ?? attribute('geneID');
  feature.geneName ??= attribute('gene_name') ?? attribute('gene');
  if (isGene(feature)) feature.label = attribute('Name');
  noteAbundances(feature, attribute);
}

function isGene({ type }: Feature): boolean {
  return type?.endsWith('gene') ?? false;
}

function isTranscript(feature: Feature, parent: Feature | undefined): boolean {
  if (feature.exons.length > 0 || feature.parts) return true;
  if (feature.problem && (feature.type === undefined || feature.parent)) return true;
  const isChildOfGene = feature.parent === undefined || !parent || isGene(parent) || parent === feature;
  return isChildOfGene && /(rna|transcript)$/.test(feature.type ?? '');
}

function placeInGene(transcript: Feature, gene: Feature | undefined): Draft {
  return {
    ...transcript,
    id: transcript.accession ?? transcript.id,
    geneId: gene?.geneId ?? gene?.id ?? transcript.parent ?? transcript.geneId,
    geneName: gene?.geneName ?? gene?.label ?? transcript.geneName,
  };
}
