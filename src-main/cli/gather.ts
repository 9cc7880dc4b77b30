import { commonHeader, readParts } from '../input/read-parts';
import { destinationsOf, type OutputFlags, outputsOf } from './outputs';
import { Progress } from './progress';
import { writeAndReport } from './report';
import { Summary } from './summary';
import type { CommandContext } from './terminal';

/** `sluice gather`. The genes pass through the same writers as in a single run, so the outputs are the same. */
export async function gather(
  parts: readonly string[],
  flags: OutputFlags,
  context: CommandContext,
): Promise<number> {
  const { terminal } = context;
  const outputs = outputsOf(flags, 'gtf', terminal);
  const progress = new Progress(terminal);
  const header = await commonHeader(parts);
  const { minConfidence, balance, ignoreConstraints } = header.solving;
  const destinations = destinationsOf(outputs, flags, header, {
    balance,
    ignoreConstraints,
    onWarning: progress.events.onWarning,
  });
  const summary = new Summary(terminal, { ...flags, minConfidence, format: outputs[0]!.format });
  return writeAndReport(destinations, readParts(parts), { ...context, progress, summary, inputs: parts });
}
