import { CramFile } from '@gmod/cram';
import { InputError } from '../../../src-core/model/input-error';
import { STRAND_TAGS } from '../../../src-core/reads/alignments/record';
import type { StoredFile } from '../../files/stored-file';
import { DamagedFileError, type Reading, type RecordSink } from '../source/record-file';
import { CramRecord } from './cram-record';

type Container = ReturnType<CramFile['getContainerAtPosition']>;
type Scheme = NonNullable<Awaited<ReturnType<Container['getCompressionScheme']>>>;
type FileHandle = NonNullable<ConstructorParameters<typeof CramFile>[0]['filehandle']>;

/** The container that ends a complete file is at most this long, and spells "EOF" in its position. */
const END_OF_FILE = { bytes: 38, mark: Buffer.from('\xe0EOF', 'latin1') };

/** The library reports damage by errors of many classes. Those of the system are not the file's fault. */
async function decoding<T>(work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).syscall) throw error;
    const { message } = error as Error;
    throw new DamagedFileError(message.startsWith('crc mismatch') ? 'a block fails its checksum' : message);
  }
}

/** The library keeps one tag of each name, so Dorado's number `ts` would hide minimap2's character `ts`. */
function renameFalseStrandTags(scheme: Scheme): void {
  const renamed = (id: string) =>
    STRAND_TAGS.some((tag) => id.startsWith(tag)) && !id.endsWith('A') ? `_${id[0]}${id[2]}` : id;
  scheme.tagIdsDictionary = scheme.tagIdsDictionary.map((ids) => ids.map(renamed));
  scheme.tagEncoding = Object.fromEntries(
    Object.entries(scheme.tagEncoding).map(([id, encoding]) => [renamed(id), encoding]),
  );
}

/** A CRAM's containers, by their positions in the file. */
export class Containers {
  private readonly cram: CramFile;

  constructor(private readonly file: StoredFile) {
    // The library gets these bytes and nothing else: no address, and no way to fetch a genome.
    const filehandle = { read: (length: number, position: number) => file.read(position, length) };
    this.cram = new CramFile({
      filehandle: filehandle as unknown as FileHandle,
      validateChecksums: true,
      cacheSize: 1,
    });
  }

  /** Checks that the file is whole and of a known version. `first` is where the records' containers start. */
  async open(): Promise<{ headerText: string; first: number }> {
    const [major, minor] = await this.file.read('CRAM'.length, 2);
    if (major !== 2 && major !== 3) {
      throw new InputError(
        `this is CRAM version ${major}.${minor}, and Sluice reads 2 and 3. Convert it with samtools view -b.`,
      );
    }
    const hasMarker = major === 3 || minor !== 0;
    if (hasMarker && !(await this.file.tail(END_OF_FILE.bytes)).includes(END_OF_FILE.mark))
      throw new DamagedFileError('its end-of-file marker is missing');
    return decoding(async () => ({
      headerText: (await this.cram.getHeaderText()) ?? '',
      first: (await this.cram.getContainerById(1))!.filePosition,
    }));
  }

  /** `sequence` is -1 for unplaced reads, and -2 if there are several. */
  describe(position: number) {
    return decoding(async () => {
      const header = await this.cram.getContainerAtPosition(position).getHeader();
      if (header.length < 0) throw new Error('a container has an impossible size');
      const { refSeqId: sequence, refSeqStart: start, numRecords: records } = header;
      return { sequence, start, records, next: header._endPosition + header.length };
    });
  }

  async *read(position: number, sink: RecordSink, fraction: number): Reading {
    const container = this.cram.getContainerAtPosition(position);
    const scheme = await decoding(() => container.getCompressionScheme());
    if (!scheme) return;
    renameFalseStrandTags(scheme);
    const { landmarks, length } = await container.getHeader();
    for (const [index, landmark] of landmarks.entries()) {
      const slice = container.getSlice(landmark, (landmarks[index + 1] ?? length) - landmark);
      const records = await decoding(() => slice.getAllRecords());
      const record = new CramRecord();
      for (const stored of records) {
        record.moveTo(stored);
        sink.add(record);
        if (sink.isFull) yield fraction;
      }
      yield fraction;
    }
  }
}
