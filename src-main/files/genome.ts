import type { Interval } from '../../src-core/model/gene';
import type { Stretch } from '../../src-core/model/genome';
import { InputError } from '../../src-core/model/input-error';
import { sequenceFinder } from '../../src-core/reads/alignments/region';
import type { OpenFasta } from './indexed-fasta';

/** Stretches this near are read as one: a read costs as much as some thousands of bases, and bgzip unzips 64 kB. */
const JOINED_GAP = 20_000;

/** Reads bases from a FASTA, which is never held in memory. It takes `1` for `chr1`, and `MT` for `chrM`. */
export class Genome {
  private readonly find: (name: string) => number;
  private readonly lengths: number[];

  private constructor(
    readonly path: string,
    private readonly fasta: OpenFasta,
  ) {
    this.find = sequenceFinder([...fasta.layouts.keys()]);
    this.lengths = [...fasta.layouts.values()].map(({ length }) => length);
  }

  static async open(path: string, signal?: AbortSignal): Promise<Genome> {
    // Loaded here, since most runs have no genome.
    const { openFasta } = await import('./indexed-fasta');
    try {
      return new Genome(path, await openFasta(path, signal));
    } catch (error) {
      throw signal?.aborted ? error : asGenomeError(error, path);
    }
  }

  /** Nothing if the genome lacks the sequence. */
  lengthOf(name: string): number | undefined {
    return this.lengths[this.find(name)];
  }

  /** The bases of ascending intervals that do not overlap, clipped to the sequence. */
  async stretches(name: string, intervals: readonly Interval[]): Promise<Stretch[]> {
    const length = this.lengthOf(name) ?? 0;
    const runs: Interval[][] = [];
    for (const [start, end] of intervals) {
      if (start > length || end < 1) continue;
      const previousEnd = runs.at(-1)?.at(-1)![1] ?? -Infinity;
      if (start - previousEnd > JOINED_GAP) runs.push([]);
      runs.at(-1)!.push([Math.max(start, 1), Math.min(end, length)]);
    }
    const stretches: Stretch[] = [];
    for (const run of runs) {
      const first = run[0]![0];
      const text = await this.read(name, first, run.at(-1)![1]);
      for (const [start, end] of run) {
        const bases = text.slice(start - first, end - first + 1).toUpperCase();
        // A slice would keep the introns around it in memory.
        stretches.push({
          start,
          bases: run.length > 1 ? Buffer.from(bases, 'latin1').toString('latin1') : bases,
        });
      }
    }
    return stretches;
  }

  close(): void {
    // Nothing that must last was written, so a failure loses nothing.
    this.fasta.file.close().catch(() => {});
  }

  private async read(name: string, start: number, end: number): Promise<string> {
    try {
      const text = await this.fasta.reader.getSequence(String(this.find(name)), start - 1, end);
      if (text?.length === end - start + 1 && !/[^A-Za-z*.-]/.test(text)) return text;
      throw new InputError(
        `${name}:${start}-${end} holds something other than bases. If the file has a .fai index, make it again.`,
      );
    } catch (error) {
      throw asGenomeError(error, this.path);
    }
  }
}

function asGenomeError(error: unknown, file: string): InputError {
  if (error instanceof InputError) return new InputError(error.reason, { file, ...error.where });
  return new InputError(`the genome cannot be read (${(error as Error).message})`, { file });
}
