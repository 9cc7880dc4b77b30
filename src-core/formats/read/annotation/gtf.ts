import { InputError } from '../../../model/input-error';
import { checkHeld, LIMITS } from '../../text/limits';
import { detach, type TextSource } from '../../text/source';
import { attributeFinder } from './attributes';
import {
  addRow,
  collectGenes,
  isExonOrPart,
  newDraft,
  noteAbundances,
  type Draft,
  type TranscriptSet,
} from './collector';
import { forEachFeature } from './feature-row';

/** The look-behind counts quotes, so that a key inside another attribute's value is passed over. */
const find = attributeFinder(
  (key) => `(?:^|;)\\s*${key}(?<=^[^"]*(?:"[^"]*"[^"]*)*)\\s+(?:["“']([^"”]*?)["”'](?=\\s*(?:;|$))|([^;"]*))`,
);

export async function readGtf(source: TextSource): Promise<TranscriptSet> {
  const drafts = new Map<string, Draft>();
  const geneRows = new Map<string, { name?: string; line: number }>();

  await forEachFeature(source, (row) => {
    const { type, sequence, attributes, line } = row;
    const isOwnRow = type === 'transcript' || type === 'mrna';
    if (!isOwnRow && type !== 'gene' && !isExonOrPart(type)) return;
    const attribute = (key: string) => find(attributes, key);
    const geneId = attribute('gene_id');
    if (type === 'gene')
      return void geneRows.set(detach(`${sequence}\t${geneId}`), { name: geneName(attribute), line });

    const id = attribute('transcript_id') ?? (type === 'exon' || isOwnRow ? undefined : geneId);
    if (id === undefined) {
      if (geneId === undefined)
        throw new InputError('this row has neither gene_id nor transcript_id.', { line });
      return source.warnings.addOneOf(
        'rows without a transcript_id were skipped',
        'skipped a row without a transcript_id.',
        line,
      );
    }
    const key = `${sequence}\t${geneId}\t${id}`;
    let draft = drafts.get(key);
    if (!draft || isOwnRow) {
      if (!draft) drafts.set(detach(key), (draft = newDraft(id, row)));
      checkHeld(drafts.size, LIMITS.transcripts, 'transcripts', line);
      if (draft.span)
        source.warnings.addOneOf(
          'transcripts are listed twice',
          `transcript ${id} is listed twice; its rows were merged.`,
          line,
        );
      draft.geneId = geneId && detach(geneId);
      draft.geneName ??= geneName(attribute);
      noteAbundances(draft, attribute);
    }
    addRow(draft, row);
  });

  const set = collectGenes([...drafts.values()], source.warnings);
  for (const gene of set.genes) gene.name = geneRows.get(`${gene.sequence}\t${gene.id}`)?.name ?? gene.name;
  for (const gene of set.genes) geneRows.delete(`${gene.sequence}\t${gene.id}`);
  for (const [key, { line }] of geneRows) {
    source.warnings.addOneOf(
      'genes without transcripts were skipped',
      `skipped gene ${key.split('\t')[1]}, which has no transcript.`,
      line,
    );
  }
  return set;
}

function geneName(attribute: (key: string) => string | undefined): string | undefined {
  const name = attribute('gene_name') ?? attribute('gene') ?? attribute('ref_gene_name');
  return name && detach(name);
}
