import type { Gene } from '../model/gene';
import type { GeneResult } from '../model/result';
import { pathNames } from './transcripts';

export interface TrueTranscript {
  weight: number;
  /** Node names, with one space between them. */
  path: string;
}

/** True transcripts, by graph number. */
export type Truth = Map<number, TrueTranscript[]>;

export interface AccuracyRow {
  /** The number of true transcripts. */
  size: number;
  genes: number;
  /** Genes whose paths and weights are exactly the true ones. */
  correct: number;
  proved: number;
}

/** Tallies results against the truth, by number of true transcripts. */
export class Accuracy {
  private readonly bySize = new Map<number, AccuracyRow>();
  private seen = 0;
  private unmatched = 0;

  constructor(private readonly truth: Truth) {}

  /** A gene without a number is matched by its place in the input, as the `paths` format numbers it. */
  add(gene: Gene, result: GeneResult): void {
    const known = this.truth.get(gene.number ?? this.seen);
    this.seen++;
    if (!known) return void this.unmatched++;
    const row = this.bySize.get(known.length) ?? { size: known.length, genes: 0, correct: 0, proved: 0 };
    this.bySize.set(row.size, row);
    row.genes++;
    if (result.status === 'optimal') row.proved++;
    const found = result.transcripts.map(({ weight, path }) => ({
      weight,
      path: pathNames(gene, path).join(' '),
    }));
    const isSolved = result.status === 'optimal' || result.status === 'feasible';
    if (isSolved && fingerprint(found) === fingerprint(known)) row.correct++;
  }

  rows(): AccuracyRow[] {
    return [...this.bySize.values()].sort((a, b) => a.size - b.size);
  }

  /** A table for a terminal. */
  report(): string {
    const rows = this.rows();
    const paperRows = rows.filter(({ size }) => size >= 2 && size <= 10);
    const lines = [
      ['True transcripts', 'Genes', 'Proved', 'Equal to truth', 'Accuracy'],
      ...rows.map((row) => tableLine(String(row.size), [row])),
      ...(paperRows.length > 0 ? [tableLine('2 to 10', paperRows)] : []),
      ...(rows.length > 0 ? [tableLine('All', rows)] : []),
    ];
    const table = lines.map((cells) =>
      cells.map((cell, i) => cell.padStart(Math.max(7, lines[0]![i]!.length))).join('  '),
    );
    if (this.unmatched > 0) table.push(`Genes that the truth file does not have: ${this.unmatched}`);
    return `${table.join('\n')}\n`;
  }
}

function tableLine(label: string, rows: AccuracyRow[]): string[] {
  const sum = (field: keyof AccuracyRow) => rows.reduce((total, row) => total + row[field], 0);
  const share = `${((100 * sum('correct')) / sum('genes')).toFixed(1)}%`;
  return [label, ...[sum('genes'), sum('proved'), sum('correct')].map(String), share];
}

function fingerprint(transcripts: TrueTranscript[]): string {
  return transcripts
    .map(({ weight, path }) => `${weight} ${path}`)
    .sort()
    .join('\n');
}
