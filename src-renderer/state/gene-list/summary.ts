import type { GeneRow } from '../../../src-core/ipc/state';
import { STANDING_ORDER, standingOf, type Standing } from '../../wording/standing';

export interface Summary {
  genes: number;
  transcripts: number;
  /** All that are proved minimum: unique, ambiguous and unchecked alike. */
  proved: number;
  standings: Record<Standing, number>;
}

export function summarise(rows: readonly GeneRow[]): Summary {
  const standings = Object.fromEntries(STANDING_ORDER.map((name) => [name, 0])) as Summary['standings'];
  let [genes, transcripts] = [0, 0];
  rows.forEach((row) => {
    genes++;
    standings[standingOf(row)]++;
    transcripts += row.transcripts ?? 0;
  });
  return {
    genes,
    transcripts,
    proved: standings.optimal + standings.unique + standings.ambiguous,
    standings,
  };
}
