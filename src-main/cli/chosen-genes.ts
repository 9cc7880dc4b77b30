import type { Gene } from '../../src-core/model/gene';
import { namesOf } from '../../src-core/transcripts/gene-names';
import { GeneIds, strandGeneId, withoutRepeatSuffix } from '../../src-core/transcripts/ids';
import type { ReadEvents } from '../files/read-events';
import { readGenes } from '../input/read-genes';
import type { AssemblySettings } from '../workers/assemble-on-workers';
import { commandAssembler } from './command-assembler';
import { UsageError } from './exit-status';
import { unlessChanged } from '../input/unless-changed';
import { readOptionsOf, type InputFlags } from './input-flags';

/** The ID of a gene from reads that lies exactly where an earlier one does. */
const REPEATED_PLACE = /:\d+-\d+(:[+-])?_\d+$/;

/**
 * The input's genes, or those that `--gene` names. Throws at the end if a name matched none.
 * `exportIds` is given the ID that each chosen gene has in an export of the whole input.
 */
export async function* chosenGenes(
  input: string,
  flags: InputFlags,
  events: ReadEvents,
  { exportIds = new WeakMap(), ...assembly }: AssemblySettings & { exportIds?: WeakMap<Gene, string> } = {
    threads: 1,
  },
): AsyncGenerator<Gene[]> {
  const genes = flags.gene?.map((name) => (REPEATED_PLACE.test(name) ? withoutRepeatSuffix(name) : name));
  const options = { ...readOptionsOf(flags), genes };
  const samples = options.samples?.map(({ file }) => file);
  const isWhole = genes === undefined && flags.region === undefined;
  const assemble = commandAssembler(assembly, isWhole ? (samples ?? [input]) : []);
  const batches = unlessChanged(samples ?? input, readGenes(input, options, events, assemble));
  if (!flags.gene) return yield* batches;

  const choice = new GeneChoice(flags.gene, exportIds);
  for await (const batch of batches) yield choice.take(batch);
  yield* choice.finish(input);
}

/** A gene that only overlaps the annotated gene of a name is chosen if no gene has that name for its own. */
class GeneChoice {
  private readonly ids = new GeneIds();
  private readonly wanted: Set<string>;
  private readonly lowerCase: Set<string>;
  /** Wanted names that no gene has had for its own so far. */
  private readonly unclaimed: Set<string>;
  /** The first gene that may yet be chosen for an overlap, and to keep the input's order, those after it. */
  private readonly waiting: { gene: Gene; isNamed: boolean; touched: string[] }[] = [];
  private example: string | undefined;

  constructor(
    wanted: readonly string[],
    private readonly exportIds: WeakMap<Gene, string>,
  ) {
    this.wanted = new Set(wanted);
    this.lowerCase = new Set(wanted.map((name) => name.toLowerCase()));
    this.unclaimed = new Set(wanted);
  }

  take(genes: Gene[]): Gene[] {
    const chosen: Gene[] = [];
    for (const gene of genes) {
      const exportId = this.ids.claim(gene.id);
      const names = namesOf(gene);
      const strandIds = Array.from(new Set(gene.locus?.strands), (strand) => strandGeneId(exportId, strand));
      const isNamed = this.claim([...names.own, exportId, ...strandIds]);
      const touched = names.touched.filter((name) => this.unclaimed.has(name));
      if (!isNamed && touched.length === 0) continue;
      this.exportIds.set(gene, exportId);
      if (isNamed && this.waiting.length === 0) chosen.push(gene);
      else this.waiting.push({ gene, isNamed, touched });
    }
    return chosen;
  }

  *finish(input: string): Generator<Gene[]> {
    const { waiting, unclaimed, example } = this;
    yield waiting
      .filter(({ isNamed, touched }) => isNamed || touched.some((name) => unclaimed.has(name)))
      .map(({ gene }) => gene);
    const missing = [...unclaimed].filter((name) => !waiting.some(({ touched }) => touched.includes(name)));
    if (missing.length === 0) return;
    const names = missing.map((name) => `"${name}"`).join(' or ');
    throw new UsageError(
      `${input} has no gene called ${names}.${example ? ` It has "${example}", for one.` : ''}`,
    );
  }

  /** Says whether one of a gene's own names is wanted. */
  private claim(names: string[]): boolean {
    this.example ??= names[0];
    let isWanted = false;
    for (const name of names) {
      if (this.wanted.has(name)) {
        isWanted = true;
        this.unclaimed.delete(name);
      } else if (this.lowerCase.has(name.toLowerCase())) this.example = name;
    }
    return isWanted;
  }
}
