import type { GeneRow } from '../../../src-core/ipc/state';
import { STANDING_ORDER, standingOf, type Standing } from '../../wording/standing';
import { isSwitching } from '../../wording/switches';

export interface Summary {
  genes: number;
  transcripts: number;
  /** All that are proved minimum: unique, ambiguous and unchecked alike. */
  proved: number;
  /** Those whose shares were compared between groups, of these the ones with a p-value, and the ones that switch. */
  compared: number;
  tested: number;
  switching: number;
  /** Those that are rated by confidence, of which a file of graphs has as many as it has noisy genes. */
  estimated: number;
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
  const compared = rows.filter((row) => row.switch);
  return {
    genes,
    transcripts,
    proved: standings.optimal + standings.unique + standings.ambiguous,
    estimated: rows.filter((row) => row.estimate).length,
    compared: compared.length,
    tested: compared.filter((row) => row.switch!.q !== null).length,
    switching: compared.filter(isSwitching).length,
    standings,
  };
}
