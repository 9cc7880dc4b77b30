import { outputFormatOf } from '../../src-core/formats/writers';
import { isSampleSheet, readSampleSheet } from '../input/sample-sheet';
import { samplesOfFiles } from '../input/samples/sample-files';
import { UsageError } from './exit-status';
import type { InputFlags } from './input-flags';
import { withoutGz } from './output';
import type { Terminal } from './terminal';

/** The one path that stands for the input, and the flags with any samples that it lists. */
export async function chooseInput<Flags extends InputFlags>(
  inputs: readonly string[],
  flags: Flags,
  terminal: Terminal,
): Promise<[string, Flags]> {
  const [first] = inputs;
  if (first !== undefined && flags.samples !== undefined)
    throw new UsageError(
      `--samples takes the place of the input, so add ${first} to the sheet, or leave one of them out.`,
    );
  const other = inputs.length > 1 ? inputs.find((input) => outputFormatOf(withoutGz(input))) : undefined;
  if (other !== undefined)
    throw new UsageError(
      `too many arguments. Several inputs must all be alignments, and ${other} is not. An output is named with -o.`,
    );
  if (inputs.length > 1) return [first!, { ...flags, sampleFiles: samplesOfFiles(inputs) }];
  if (first !== undefined && !(await isSampleSheet(first))) return [first, flags];
  const sheet = first ?? flags.samples;
  if (sheet === undefined)
    throw new UsageError(
      "missing required argument 'input'. Give a file, or --samples. Add --help to see how.",
    );
  return [
    sheet,
    {
      ...flags,
      sampleFiles: await readSampleSheet(sheet, { onWarning: (message) => terminal.warn(message) }),
    },
  ];
}
