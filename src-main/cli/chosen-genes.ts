import type { Gene } from '../../src-core/model/gene';
import type { ReadEvents } from '../files/read-events';
import { readGenes } from '../input/read-genes';
import type { Assembler } from '../input/reads/assembler';
import { UsageError } from './exit-status';
import { unlessChanged } from '../input/unless-changed';
import { readOptionsOf, type InputFlags } from './input-flags';

/** The input's genes, or those that `--gene` names. Throws at the end if a name matched none. */
export async function* chosenGenes(
  input: string,
  flags: InputFlags,
  events: ReadEvents,
  threads = 1,
): AsyncGenerator<Gene[]> {
  const assemble: Assembler = async function* (batches) {
    // Loaded here, since only alignments need it.
    const { assembleOnWorkers } = await import('../workers/assemble-on-workers');
    yield* assembleOnWorkers(batches, { threads });
  };
  const batches = unlessChanged(input, readGenes(input, readOptionsOf(flags), events, assemble));
  if (!flags.gene) return yield* batches;

  const wanted = new Set<string | undefined>(flags.gene);
  const missing = new Set(wanted);
  const lowerCase = new Set(flags.gene.map((name) => name.toLowerCase()));
  let example: string | undefined;
  for await (const genes of batches) {
    example ??= genes[0]?.id;
    yield genes.filter(({ id, name }) => {
      for (const label of [id, name]) {
        missing.delete(label);
        if (label && !wanted.has(label) && lowerCase.has(label.toLowerCase())) example = label;
      }
      return wanted.has(id) || wanted.has(name);
    });
  }
  if (missing.size === 0) return;
  const names = [...missing].map((name) => `"${name}"`).join(' or ');
  throw new UsageError(
    `${input} has no gene called ${names}.${example ? ` It has "${example}", for one.` : ''}`,
  );
}
