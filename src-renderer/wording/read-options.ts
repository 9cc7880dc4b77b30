import type { SampleFile } from '../../src-core/model/samples';

export const READ_TYPES: Record<NonNullable<SampleFile['readType']>, string> = {
  short: 'Short reads',
  long: 'Long reads',
};

export const LIBRARIES: Record<NonNullable<SampleFile['library']>, string> = {
  fr: 'Forward stranded (fr)',
  rf: 'Reverse stranded (rf, dUTP)',
};
