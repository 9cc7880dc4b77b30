import { expectedResult } from '../../../src-core/ipc/gene-row';
import type { GeneRow, OpenGeneState } from '../../../src-core/ipc/state';
import { comparedGroups } from '../../../src-core/project/origin';
import { haveEqualData } from '../../../src-core/project/same-gene';
import { findSwitches, type Switch } from '../../../src-core/samples/switches';
import { usageOf, type GeneUsage } from '../../../src-core/samples/usage';
import type { Document } from '../document/document';

/** An edit and the answer that follows it then cost one test of the whole file, and not two. */
const SETTLE_MS = 100;

/** Keeps the genes' switches up to date. They are tested together, so a change to one moves the q-values of all. */
export class SwitchFeed {
  private readonly usages: (GeneUsage | undefined)[] = [];
  private switches: (Switch | undefined)[] = [];
  /** Genes whose switch names transcripts that they may no longer have. */
  private readonly outdated = new Set<number>();
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly document: Document,
    private readonly onChange: (indices: number[]) => void,
  ) {}

  forRow(index: number): GeneRow['switch'] {
    const found = this.switches[index];
    return found && { p: found.p, q: found.q, change: found.change };
  }

  forGene(index: number): OpenGeneState['switch'] {
    return index >= this.switches.length || this.outdated.has(index)
      ? undefined
      : (this.switches[index] ?? null);
  }

  /** For genes that are new, or whose transcripts may have changed. */
  update(indices: readonly number[]): void {
    const { entries, settings, origin } = this.document;
    if (!origin.options.samples) return;
    for (const index of indices) {
      const result = expectedResult(entries[index]!, settings);
      const usage = result && usageOf(result);
      if (index < this.usages.length && haveEqualData(usage, this.usages[index])) continue;
      this.usages[index] = usage;
      this.outdated.add(index);
    }
    if (this.outdated.size > 0 && this.document.reading !== 'reading')
      this.timer ??= setTimeout(() => this.test(), SETTLE_MS);
  }

  test(): void {
    this.stop();
    const { reading, samples, origin } = this.document;
    if (reading === 'reading') return;
    const groups = comparedGroups(origin);
    const before = this.switches;
    this.switches = groups ? findSwitches(this.usages, samples, groups) : [];
    this.outdated.clear();
    this.onChange(
      [...this.usages.keys()].filter((index) => !haveEqualData(before[index], this.switches[index])),
    );
  }

  stop(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }
}
