import type { Worker } from 'node:worker_threads';
import { expectedResult } from '../../../src-core/ipc/gene-row';
import type { GeneRow, OpenGeneState } from '../../../src-core/ipc/state';
import { comparedGroups } from '../../../src-core/project/origin';
import { haveEqualData } from '../../../src-core/project/same-gene';
import type { findSwitches, Switch } from '../../../src-core/samples/switches';
import { usageOf, type GeneUsage } from '../../../src-core/samples/usage';
import type { Document } from '../document/document';
import createWorker from './switch-worker?nodeWorker';

/** An edit and the answer that follows it then cost one test of the whole file, and not two. */
const SETTLE_MS = 100;

/** Keeps the genes' switches up to date. They are tested together, so a change to one moves the q-values of all. */
export class SwitchFeed {
  private readonly usages: (GeneUsage | undefined)[] = [];
  private switches: (Switch | undefined)[] = [];
  /** Genes whose switch names transcripts that they may no longer have. */
  private readonly outdated = new Set<number>();
  private timer: NodeJS.Timeout | undefined;
  private worker: Worker | undefined;

  constructor(
    private readonly document: Document,
    private readonly events: { onChange(indices: number[]): void; onFailure(error: Error): void },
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

  /** For genes that are new, or whose transcripts may have changed. Call it also when reading ends, which the test waits for. */
  update(indices: readonly number[]): void {
    const { entries, settings, origin } = this.document;
    if (!origin.options.samples) return;
    let changed = false;
    for (const index of indices) {
      const result = expectedResult(entries[index]!, settings);
      const usage = result && usageOf(result);
      if (index < this.usages.length && haveEqualData(usage, this.usages[index])) continue;
      this.usages[index] = usage;
      this.outdated.add(index);
      changed = true;
    }
    if (changed) this.stop();
    const isUnderWay = this.timer !== undefined || this.worker !== undefined;
    if (this.outdated.size > 0 && !isUnderWay) this.timer = setTimeout(() => this.test(), SETTLE_MS);
  }

  /** For other groups, of which no gene's switch speaks yet. */
  regroup(): void {
    for (const index of this.usages.keys()) this.outdated.add(index);
    this.test();
  }

  stop(): void {
    clearTimeout(this.timer);
    void this.worker?.terminate();
    this.timer = this.worker = undefined;
  }

  private test(): void {
    this.stop();
    const { reading, samples, origin } = this.document;
    if (reading === 'reading') return;
    const groups = comparedGroups(origin);
    if (!groups) return this.accept([]);
    const workerData: Parameters<typeof findSwitches> = [this.usages, samples, groups];
    const worker = (this.worker = createWorker({ workerData }));
    worker.once('message', (switches: (Switch | undefined)[]) => {
      if (worker === this.worker) this.accept(switches);
    });
    worker.once('error', (error: Error) => {
      if (worker !== this.worker) return;
      this.accept([]);
      this.events.onFailure(error);
    });
  }

  private accept(switches: (Switch | undefined)[]): void {
    this.stop();
    const before = this.switches;
    this.switches = switches;
    this.outdated.clear();
    this.events.onChange(
      [...this.usages.keys()].filter((index) => !haveEqualData(before[index], switches[index])),
    );
  }
}
