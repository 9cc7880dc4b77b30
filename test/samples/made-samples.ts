import { solveGene } from '../../src-core/solve/solve-gene';
import { describeTranscripts } from '../../src-core/transcripts/transcripts';
import { bamOf, open } from '../reads/made-bam';

export const samplesOf = (files, more = []) =>
  files.map((file, index) => ({ name: `s${index + 1}`, file, ...more[index] }));

export const openFiles = (files, options = {}) => open('samples', { samples: samplesOf(files), ...options });

/** The genes of samples that have these rows. */
export const genesOf = async (rowsBySample, options?) =>
  (
    await openFiles(
      rowsBySample.map((rows) => bamOf(rows)),
      options,
    )
  ).genes;

/** By their introns, written as `1201-2000 2201-3000`. */
export const byIntrons = (gene, options = {}) =>
  Object.fromEntries(
    describeTranscripts(gene, solveGene(gene, options)).map((transcript) => [
      transcript.exons
        .slice(1)
        .map(([start], at) => `${transcript.exons[at][1] + 1}-${start - 1}`)
        .join(' '),
      transcript,
    ]),
  );
