import { InputError } from '../../../model/input-error';
import { checkHeld, LIMITS } from '../../text/limits';
import { percentDecode } from '../../text/percent-decode';
import { detach, quote, type TextSource } from '../../text/source';
import type { Warnings } from '../../text/warnings';
import { attributeFinder } from './attributes';
import { collectGenes, type TranscriptSet } from './collector';
import { addRow, isExonOrPart, noteAbundances, type Draft } from './draft';
import { forEachFeature, type FeatureRow } from './feature-row';
import { draftFor, tellApart } from './repeated-ids';

/**
 * The look-behind counts quotes, so that a key inside another attribute's value is passed over. After a value in
 * straight quotes, the semicolon may be missing.
 */
const find = attributeFinder(
  (key) =>
    `(?:^|[;"])\\s*${key}(?<=^[^"]*(?:"[^"]*"[^"]*)*)\\s+(?:["“']([^"”]*?)(?:"|[”'](?=\\s*(?:;|$)))|([^;"]*))`,
);

/** AUGUSTUS, and so BRAKER, give a gene's or a transcript's own row its ID and nothing else. */
const BARE_ID = /^([^\s;"=]+);?$/;
/** What follows an unquoted value that lacks its semicolon. */
const RUNS_ON = /\s(\w+\s|[a-z]+_\w+$)/;

const keyOf = (...words: (string | undefined)[]) => words.join('\t');

export async function readGtf(source: TextSource): Promise<TranscriptSet> {
  const { warnings } = source;
  const byId = new Map<string, Draft[]>();
  const bareRows = new Set<Draft>();
  const geneRows = new Map<string, { name?: string; line: number }>();
  let held = 0;

  await forEachFeature(source, (row) => {
    const { type, sequence, attributes, line } = row;
    const isOwnRow = type === 'transcript' || type === 'mrna';
    if (!isOwnRow && type !== 'gene' && !isExonOrPart(type)) return;
    const attribute = (key: string) => find(attributes, key);
    const bareId = BARE_ID.exec(attributes)?.[1];
    const geneId = idIn(row, 'gene_id');
    if (type === 'gene')
      return void geneRows.set(detach(keyOf(sequence, geneId ?? bareId)), {
        name: geneName(attribute),
        line,
      });

    const id = idIn(row, 'transcript_id') ?? (isOwnRow ? bareId : type === 'exon' ? undefined : geneId);
    if (id === undefined) {
      if (geneId === undefined)
        throw new InputError('this row has neither gene_id nor transcript_id.', { line });
      return warnings.addOneOf(
        'rows without a transcript_id were skipped',
        'skipped a row without a transcript_id.',
        line,
      );
    }
    const key = keyOf(sequence, geneId, id);
    let namesakes = byId.get(key);
    if (!namesakes) byId.set(detach(key), (namesakes = []));
    const draft = draftFor(namesakes, id, row);
    if (draft.line === line) checkHeld(++held, LIMITS.transcripts, 'transcripts', line);
    if (draft.line === line || isOwnRow) {
      draft.geneId = geneId && detach(geneId);
      draft.geneName ??= geneName(attribute);
      const name = attribute('transcript_name');
      draft.name ??= name && detach(name);
      noteAbundances(draft, attribute);
    }
    if (bareId) bareRows.add(draft);
    addRow(draft, row);
  });

  joinRowsWithoutGene(byId);
  const transcripts = [...byId.values()]
    .filter((namesakes) => !isStray(namesakes, bareRows, warnings))
    .flatMap((namesakes) => tellApart(namesakes, warnings));
  const set = collectGenes(transcripts, warnings);
  for (const gene of set.genes) gene.name = geneRows.get(keyOf(gene.sequence, gene.id))?.name ?? gene.name;
  for (const gene of set.genes) geneRows.delete(keyOf(gene.sequence, gene.id));
  for (const [key, { line }] of geneRows) {
    warnings.addOneOf(
      'genes without transcripts were skipped',
      `skipped gene ${key.split('\t')[1] || 'without an ID'}, which has no transcript.`,
      line,
    );
  }
  return set;
}

function idIn({ attributes, line }: FeatureRow, key: string): string | undefined {
  const id = find(attributes, key);
  if (id === undefined || !RUNS_ON.test(id) || attributes.includes(`"${id}`)) return id;
  throw new InputError(`a semicolon is missing in ${quote(`${key} ${id}`)}. End each attribute with one.`, {
    line,
  });
}

/** Only some of a transcript's rows may name its gene. */
function joinRowsWithoutGene(byId: Map<string, Draft[]>): void {
  for (const namesakes of byId.values()) {
    const { sequence, geneId, id } = namesakes[0]!;
    const key = keyOf(sequence, undefined, id);
    const others = geneId === undefined ? undefined : byId.get(key);
    if (!others) continue;
    for (const draft of others) namesakes.push(draft);
    byId.delete(key);
  }
}

/** A bare row that no exon names is no transcript: some releases of BRAKER rename only the other rows. */
function isStray(namesakes: Draft[], bareRows: Set<Draft>, warnings: Warnings): boolean {
  if (!namesakes.every((draft) => bareRows.has(draft) && draft.exons.length === 0 && !draft.parts))
    return false;
  const { id, line } = namesakes[0]!;
  warnings.addOneOf(
    'transcripts without exons were skipped',
    `skipped transcript ${id}, which no exon names.`,
    line,
  );
  return true;
}

/** GTF has no escapes of its own, but Sluice writes a name's semicolons and quotes as GFF3 does. */
function geneName(attribute: (key: string) => string | undefined): string | undefined {
  const name = attribute('gene_name') ?? attribute('gene') ?? attribute('ref_gene_name');
  return name && detach(name.replace(/%(3B|22|5C)/g, percentDecode));
}
