import { getHeapStatistics } from 'node:v8';
import { InputError } from '../../../src-core/model/input-error';
import type { ReadOptions } from '../../../src-core/model/read-options';
import type { ExampleName } from '../../../src-core/ipc/state';
import { CarryOver } from '../../../src-core/project/carry-over';
import { withChoicesOf, type Origin } from '../../../src-core/project/origin';
import { EditTransfer, type Reassemble } from '../../../src-core/project/other-samples';
import { readsOfGene } from '../../../src-core/reads/assemble-gene';
import { isCostly, isEdited, type Entry } from '../../../src-core/project/entry';
import { holdsUnknownFields, inheritUnknownFields } from '../../../src-core/project/unknown-fields';
import type { SolveOptions } from '../../../src-core/model/options';
import { addMissingBases } from '../../input/missing-bases';
import { inputNameOf, type Document } from '../document/document';
import { identifyFile, identifySamples } from './identify-file';
import { load } from './load';
import type { TaskControl, Workspace } from '../state/workspace';

/** The rest of the heap is left for results, and for the threads that share it. */
const MOST_HEAP_SHARE = 0.45;
const MOST_WARNINGS = 200;

/** The reason for an abort after which the genes read so far stay open. */
export const KEEP_WHAT_WAS_READ = Symbol('keep');

export interface ReadPlan {
  path: string;
  options: ReadOptions;
  example?: ExampleName;
  /** Those that came up before the reading. */
  warnings?: string[];
  /** Wait for a region if this proves to be a large indexed BAM or CRAM. */
  mayWait: boolean;
  /** Work on an earlier reading of the same input. */
  earlier?: {
    origin: Origin;
    entries: readonly Entry[];
    settings: SolveOptions;
    asOpened?: object;
    projectPath?: string;
    unsaved: boolean;
    openGene?: number;
    /** Samples have been added or removed since, or are now read otherwise. */
    hadOtherSamples?: boolean;
  };
}

type EarlierWork = CarryOver | EditTransfer;

function reassembleOn({ pool }: Workspace, { signal }: TaskControl): Reassemble {
  return async (gene, evidence) => {
    const assembled = await pool.assemble({ ...readsOfGene(gene)!, evidence }, { signal });
    signal.throwIfAborted();
    return 'failure' in assembled ? undefined : assembled.genes[0];
  };
}

function memoryIsShort(): boolean {
  const heap = getHeapStatistics();
  return heap.used_heap_size > MOST_HEAP_SHARE * heap.heap_size_limit;
}

/**
 * Reads a document and shows it from its first genes on. What was open is held until the end, and comes back if
 * reading fails or is cancelled, unless the new document has been edited by then.
 */
export async function readDocument(
  workspace: Workspace,
  plan: ReadPlan,
  control: TaskControl,
): Promise<void> {
  const { path, options, example, earlier, warnings = [] } = plan;
  const { kind, indexed, size } = await (options.samples
    ? identifySamples(options.samples)
    : identifyFile(path));
  const project = kind === 'project';
  const previous = workspace.document;
  const document = workspace.createDocument(
    path,
    {
      path,
      kind: project ? 'graphs' : kind,
      indexed,
      example,
      options,
      groups: earlier?.origin.groups,
      warnings,
      partial: false,
    },
    earlier?.settings ?? workspace.sessionSettings,
  );
  document.projectPath = project ? path : earlier?.projectPath;
  document.asOpened = earlier?.asOpened;
  document.savedGene = earlier?.openGene;
  if (!project) document.watchInputs();
  if (earlier?.unsaved) document.startUnsaved();
  const carryOver = earlier?.hadOtherSamples
    ? new EditTransfer(earlier.entries, reassembleOn(workspace, control))
    : new CarryOver(earlier?.entries ?? []);

  const finish = (reading: Document['reading']) => {
    const from = document.entries.length;
    adoptOrphans(document, carryOver);
    document.reading = reading === 'complete' && document.origin.partial ? 'partial' : reading;
    document.origin.partial = document.reading !== 'complete';
    // Save must not replace a whole project by a part of it.
    if (reading === 'partial') document.projectPath = undefined;
    if (document.unsaved) document.markChanged();
    showGenes(workspace, document, from);
    if (earlier) previous?.closeFor(document);
    else previous?.close();
  };
  if (plan.mayWait && indexed && size > workspace.largeBamBytes) return finish('waiting');

  const reading = fill(workspace, document, plan, project, carryOver, control).then(
    finish,
    (error: unknown) => {
      const keep = control.signal.reason === KEEP_WHAT_WAS_READ;
      if (document.changes > 0 || (keep && document.entries.length > 0)) finish('partial');
      else {
        document.reading = 'partial';
        document.close();
        if (workspace.document === document) workspace.show(previous);
      }
      throw error;
    },
  );
  document.read = reading.catch(() => {});
  return reading;
}

async function fill(
  workspace: Workspace,
  document: Document,
  { path, options, earlier }: ReadPlan,
  project: boolean,
  carryOver: EarlierWork,
  { signal, onProgress }: TaskControl,
): Promise<'complete' | 'partial'> {
  for await (const step of load({ path, options, project }, signal)) {
    if (step.kind === 'progress') onProgress(step.fraction);
    else if (step.kind === 'warning') warn(document, step.message);
    else if (step.kind === 'samples') document.origin.readAs = step.readAs;
    else if (step.kind === 'header') {
      document.origin = earlier ? withChoicesOf(earlier.origin, step.header.origin) : step.header.origin;
      document.savedGene ??= step.header.openGene;
      document.settings = earlier?.settings ?? step.header.settings;
      document.asOpened = inheritUnknownFields(step.header.asOpened, earlier?.asOpened);
    } else {
      const entries: Entry[] = [];
      for (const fresh of step.entries) {
        const entry = await carryOver.apply(fresh);
        if (earlier && isEdited(entry)) await addMissingBases(entry.gene, options, signal);
        entries.push(entry);
      }
      // They join the document together, so that the page is sent each one that it counts.
      const from = document.entries.length;
      document.entries.push(...entries);
      for (const [place, entry] of entries.entries())
        if (hasWork(entry, step.entries[place]!)) document.includeInJournal(from + place);
      showGenes(workspace, document, from);
      if (!memoryIsShort()) continue;
      const message = `Reading stopped after ${document.entries.length} genes, because memory is short. Open a region, or use the command line for the whole file.`;
      warn(document, message);
      workspace.notify('warning', message);
      return 'partial';
    }
  }
  if (document.entries.length > 0) return 'complete';
  const cause = `no genes were found in ${options.region ?? options.genes?.join(', ') ?? 'it'}.`;
  throw new InputError([cause, ...document.origin.warnings.slice(0, 3)].join(' '), {
    file: options.samples ? inputNameOf({ path, options }) : path,
  });
}

/** Whether an entry holds anything that reading its file again would not give. */
const hasWork = (entry: Entry, fresh: Entry): boolean =>
  entry !== fresh &&
  (isEdited(entry) || isEdited(fresh) || entry.answers.some(isCostly) || holdsUnknownFields(entry));

function showGenes(workspace: Workspace, document: Document, from: number): void {
  if (workspace.document !== document) return workspace.show(document);
  workspace.shown!.page.sendRows(from);
  workspace.publishSoon();
}

function warn({ origin: { warnings } }: Document, message: string): void {
  if (warnings.length < MOST_WARNINGS) warnings.push(message);
  else if (warnings.length === MOST_WARNINGS)
    warnings.push('There are more warnings, which the command line lists.');
}

function adoptOrphans(document: Document, carryOver: EarlierWork): void {
  const orphans = carryOver.orphans(document.entries);
  if (orphans.length === 0) return;
  for (const orphan of orphans) document.includeInJournal(document.entries.push(orphan) - 1);
  const names = orphans.map(({ gene }) => gene.id).join(', ');
  warn(
    document,
    `Genes that you edited are missing or different in this reading, so your versions were kept at the end of the list: ${names}.`,
  );
}
