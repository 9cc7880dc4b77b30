import { stat } from 'node:fs/promises';
import { InputError } from '../../../src-core/model/input-error';
import { namingFault, type SampleFile } from '../../../src-core/model/samples';
import { asInputError } from '../../files/as-input-error';

/** Throws an `InputError` that names a missing file, a file that is listed twice, or a name that cannot be used. */
export async function checkSamples(samples: readonly SampleFile[]): Promise<void> {
  if (samples.length === 0) throw new InputError('no samples were given.');
  const earlier = new Map<string, SampleFile>();
  for (const sample of samples) {
    const { file } = sample;
    const { dev, ino } = await stat(file, { bigint: true }).catch((error: unknown) => {
      throw asInputError(error, file);
    });
    // This also sees through links. Some network drives give every file the number 0.
    const identity = ino === 0n ? file : `${dev} ${ino}`;
    const twin = earlier.get(identity);
    if (twin) {
      const how = twin.file === file ? 'it is given twice' : `it is the same file as ${twin.file}`;
      throw new InputError(`${how}, and its reads would count as replicates of themselves.`, { file });
    }
    earlier.set(identity, sample);
  }
  const fault = namingFault(samples);
  if (fault) {
    throw new InputError(`${fault.cause}. Give each a name of its own in a sample sheet.`, {
      file: samples[fault.index]!.file,
    });
  }
}
