import type { SampleFile } from '../../src-core/model/samples';

export const READ_TYPES: Record<NonNullable<SampleFile['readType']>, string> = {
  short: 'Short reads',
  long: 'Long reads',
};

export const LIBRARIES: Record<NonNullable<SampleFile['library']>, string> = {
  fr: 'Forward stranded (fr)',
  rf: 'Reverse stranded (rf, dUTP)',
};

/** For within a sentence. */
export const LIBRARY_WORDS: typeof LIBRARIES = { fr: 'forward stranded', rf: 'reverse stranded' };
