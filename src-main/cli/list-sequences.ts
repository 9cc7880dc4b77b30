import { usedSequences } from '../input/reads/used-sequences';
import { UsageError } from './exit-status';
import { filesRead } from './input-files';
import { type InputFlags, readOptionsOf } from './input-flags';
import { outputFileOf, writeOutput } from './output';
import type { CommandContext } from './terminal';

/** `sluice sequences`: a name on each line. */
export function listSequences(
  input: string,
  flags: InputFlags & { output?: string },
  { terminal, signal }: CommandContext,
): Promise<void> {
  if (flags.region !== undefined)
    throw new UsageError('Whole sequences are listed, so --region cannot be used. See --ignore-sequence.');
  async function* lines() {
    const names = await usedSequences(input, readOptionsOf(flags), {
      onWarning: (message) => terminal.warn(message),
      signal,
    });
    yield names.map((name) => `${name}\n`).join('');
  }
  return writeOutput(outputFileOf(flags.output), lines(), { inputs: filesRead(input, flags), signal });
}
