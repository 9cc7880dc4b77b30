import type { DocumentState, GeneRow } from '../../../src-core/ipc/state';
import { geneAt } from './search';

/**
 * The gene at which a document opens: where its project was saved, or the `former` one of an earlier reading, or
 * else the `topmost`. `undefined` while the wanted one may be yet to come.
 */
export function firstGene(
  { savedGene, reading, geneCount }: Pick<DocumentState, 'savedGene' | 'reading' | 'geneCount'>,
  rows: readonly GeneRow[],
  topmost: number | undefined,
  former?: GeneRow,
): number | undefined {
  if (savedGene === undefined && !former) return topmost;
  const wanted = savedGene === undefined ? rows.find((row) => row?.id === former!.id) : rows[savedGene];
  if (wanted) return wanted.index;
  if (reading === 'reading' || rows.length < geneCount) return undefined;
  // A gene that is named after its place has another name once more reads have moved its ends.
  const place = former?.locus;
  return (place && geneAt(rows, place.sequence, [place.start, place.end])?.index) ?? topmost;
}
