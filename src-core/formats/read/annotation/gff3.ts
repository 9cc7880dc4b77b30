import { checkHeld, LIMITS } from '../../text/limits';
import { percentDecode } from '../../text/percent-decode';
import { detach, type TextSource } from '../../text/source';
import { attributeFinder } from './attributes';
import { collectGenes, type TranscriptSet } from './collector';
import { addRow, isExonOrPart, noteAbundances, type Draft } from './draft';
import { forEachFeature, type FeatureRow } from './feature-row';
import { FeatureTree, isGene, type Feature } from './feature-tree';
import { draftFor, tellApart } from './repeated-ids';

const findEncoded = attributeFinder((key) => `(?:^|;)\\s*${key}\\s*=([^;]*)`);

export async function readGff3(source: TextSource): Promise<TranscriptSet> {
  const { warnings } = source;
  const tree = new FeatureTree();
  let held = 0;
  /** A row that is `isRepeat` describes the same thing as the one before it with this ID. */
  const draftOf = (feature: Feature, row: FeatureRow, isRepeat = false): Draft => {
    const draft = (isRepeat && feature.drafts.at(-1)) || draftFor(feature.drafts, feature.id, row);
    if (draft.line === row.line) checkHeld(++held, LIMITS.transcripts, 'transcripts and genes', row.line);
    return draft;
  };

  await forEachFeature(source, (row) => {
    row.sequence = percentDecode(row.sequence);
    const parents = (findEncoded(row.attributes, 'Parent') ?? '')
      .split(',')
      .map((id) => percentDecode(id.trim()))
      .filter(Boolean);
    if (isExonOrPart(row.type)) {
      const features = parents.map((parent) => tree.feature(row.sequence, parent));
      for (const feature of features) {
        addRow(draftOf(feature, row), row);
        if (row.type.endsWith('_codon')) continue;
        feature.holds = row.type === 'exon' ? 'exons' : (feature.holds ?? 'parts');
        if (features.length > 1 && feature.holds === 'parts') feature.sharesWith ??= features;
      }
      if (parents.length === 0)
        warnings.addOneOf('rows without a Parent were skipped', 'skipped a row without a Parent.', row.line);
      return;
    }
    const id = findEncoded(row.attributes, 'ID');
    if (id === undefined) return;
    const feature = tree.feature(row.sequence, percentDecode(id));
    // A gene and its transcript may share an ID, and are then one feature that is its own parent.
    if (feature.parent !== undefined && parents.length === 0) return;
    const isRepeat = feature.type !== undefined && feature.type !== row.type;
    const draft = draftOf(feature, row, isRepeat);
    if (isRepeat) draft.span = undefined;
    describe(feature, draft, row, parents[0]);
  });

  const transcripts = tree.transcripts();
  const used = new Set(transcripts.flatMap((transcript) => tree.lineageOf(transcript)));
  for (const { id, drafts } of tree.all().filter((feature) => isGene(feature) && !used.has(feature))) {
    warnings.addOneOf(
      'genes without transcripts were skipped',
      `skipped gene ${id}, which has no transcript.`,
      drafts[0]!.line,
    );
  }
  const drafts = transcripts.flatMap((transcript) => {
    const gene = tree.geneOf(transcript);
    return tellApart(transcript.drafts, warnings).map((draft) => placeInGene(draft, transcript, gene));
  });
  return collectGenes(drafts, warnings);
}

function describe(feature: Feature, draft: Draft, row: FeatureRow, parent: string | undefined): void {
  const attribute = (key: string) => {
    const value = findEncoded(row.attributes, key);
    return value && detach(percentDecode(value));
  };
  addRow(draft, row);
  feature.type = detach(row.type);
  feature.parent = parent && detach(parent);
  feature.accession = attribute('transcript_id');
  if (isGene(feature)) feature.label = attribute('Name');
  else draft.name ??= attribute('transcript_name') ?? attribute('Name');
  draft.geneId ??= attribute('gene_id') ?? attribute('geneID');
  draft.geneName ??= attribute('gene_name') ?? attribute('gene');
  noteAbundances(draft, attribute);
}

function placeInGene(draft: Draft, transcript: Feature, gene: Feature | undefined): Draft {
  const geneRow = gene?.drafts[0];
  return {
    ...draft,
    id: transcript.accession ?? transcript.id,
    geneId: geneRow?.geneId ?? gene?.id ?? transcript.parent ?? draft.geneId,
    locusName: geneRow?.geneName ?? gene?.label,
  };
}
