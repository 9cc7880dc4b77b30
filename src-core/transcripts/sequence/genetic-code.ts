// NCBI's translation tables 1 to 5.
import type { MitochondrialCode } from '../../model/genome';

export const STOP = '*';

export interface GeneticCode {
  /** A letter per codon. */
  aminoAcids: ReadonlyMap<string, string>;
  /** The codons at which a frame is taken to start, where no annotation says so. */
  starts: readonly string[];
}

const BASES = [...'TCAG'];
const CODONS = BASES.flatMap((first) =>
  BASES.flatMap((second) => BASES.map((third) => first + second + third)),
);
const STANDARD = 'FFLLSSSSYY**CC*WLLLLPPPPHHQQRRRRIIIMTTTTNNKKSSRRVVVVAAAADDEEGGGG';

function codeWith(changes: Record<string, string>, starts = ['ATG']): GeneticCode {
  return {
    aminoAcids: new Map(CODONS.map((codon, index) => [codon, changes[codon] ?? STANDARD[index]!])),
    starts,
  };
}

const STANDARD_CODE = codeWith({});

/** Animal mitochondria often start at ATA or ATT, as three of the 13 human genes do. */
const ANIMAL_STARTS = ['ATG', 'ATA', 'ATT'];

const MITOCHONDRIAL: Record<MitochondrialCode, GeneticCode> = {
  vertebrate: codeWith({ TGA: 'W', ATA: 'M', AGA: STOP, AGG: STOP }, ANIMAL_STARTS),
  invertebrate: codeWith({ TGA: 'W', ATA: 'M', AGA: 'S', AGG: 'S' }, ANIMAL_STARTS),
  yeast: codeWith({ TGA: 'W', ATA: 'M', CTT: 'T', CTC: 'T', CTA: 'T', CTG: 'T' }),
  mold: codeWith({ TGA: 'W' }),
  plant: STANDARD_CODE,
};

export const geneticCode = (mitochondrial?: MitochondrialCode): GeneticCode =>
  mitochondrial ? MITOCHONDRIAL[mitochondrial] : STANDARD_CODE;

/** A letter for each whole codon, stops included. A codon with an unknown base is X. */
export function translate(bases: string, { aminoAcids }: GeneticCode): string {
  let letters = '';
  for (let at = 0; at + 3 <= bases.length; at += 3) letters += aminoAcids.get(bases.slice(at, at + 3)) ?? 'X';
  return letters;
}
