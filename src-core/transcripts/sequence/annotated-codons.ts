import type { Gene, ListedTranscript, Strand } from '../../model/gene';
import type { Placed } from '../placed';
import { isFromInput } from '../reference-gene';
import { sequenceOf } from './bases';
import { geneticCode, STOP } from './genetic-code';
import { exonsWithin, offsetAt, positionAt } from './offsets';

export type PlacedListing = ListedTranscript & Placed;

/** A codon, by the position of its first base. */
export interface AnnotatedCodon {
  position: number;
  codon: string;
  transcript: PlacedListing;
}

export interface AnnotatedCodons {
  starts: AnnotatedCodon[];
  /** Where an annotated frame runs through TGA, which is then selenocysteine. */
  selenocysteines: Set<number>;
}

/** The annotation's transcripts, and then those of the input's own that have coding rows. */
export function listedTranscriptsOf({ reference = [], inputTranscripts = [], locus }: Gene): PlacedListing[] {
  const all: (ListedTranscript & { strand?: Strand })[] = [
    ...(isFromInput(reference) ? [] : reference),
    ...inputTranscripts.filter(({ cds }) => cds),
  ];
  return all.map((listed) => ({ ...listed, strand: listed.strand ?? locus?.strand ?? '.' }));
}

const remembered = new WeakMap<Gene, AnnotatedCodons>();

/** Remembered per gene, since each of its transcripts asks. */
export function annotatedCodonsOf(gene: Gene): AnnotatedCodons {
  let codons = remembered.get(gene);
  if (!codons) remembered.set(gene, (codons = surveyCodons(gene)));
  return codons;
}

function surveyCodons(gene: Gene): AnnotatedCodons {
  const code = geneticCode(gene.genome?.mitochondrialCode);
  const found: AnnotatedCodons = { starts: [], selenocysteines: new Set() };
  for (const transcript of listedTranscriptsOf(gene)) {
    const { cds, exons, strand } = transcript;
    if (!cds || strand === '.') continue;
    const coding = { exons: exonsWithin(exons, cds), strand };
    const bases = sequenceOf(gene, coding);
    if (!bases) continue;
    const [position, codon] = [positionAt(coding, 0), bases.slice(0, 3)];
    // A frame that is open at the transcript's 5′ end was cut short there. Any other may start at CTG and the like.
    const isCutShort = offsetAt(transcript, position)! < 3 && !code.starts.includes(codon);
    if (!isCutShort) found.starts.push({ position, codon, transcript });

    const stops: number[] = [];
    for (let at = 0; at + 6 <= bases.length; at += 3)
      if (code.aminoAcids.get(bases.slice(at, at + 3)) === STOP) stops.push(at);
    // A frame with any other stop in it is broken, and proves nothing.
    if (stops.every((at) => bases.startsWith('TGA', at)))
      for (const at of stops) found.selenocysteines.add(positionAt(coding, at));
  }
  return found;
}
