import { InputError } from '../../../src-core/model/input-error';
import type { ReadOptions } from '../../../src-core/model/read-options';
import {
  findSequence,
  parseRegion,
  type Region,
  type Sequence,
} from '../../../src-core/reads/alignments/region';
import type { Annotation } from '../../../src-core/transcripts/annotation';
import { exportId } from '../../../src-core/transcripts/ids';

/** A gene built from reads is named after its sequence and this. */
const PLACE = /:(\d+)-\d+(:[+-])?$/;

/** Exports replace some characters of a sequence's name, so one ID may stand for places on several. */
function regionsOfId(id: string, sequences: readonly Sequence[]): Region[] {
  const [place, start] = PLACE.exec(id)!;
  const spellings = sequences
    .filter(({ name, length }) => Number(start) <= length && exportId(name + place) === id)
    .map(({ name }) => name + place);
  return (spellings.length > 0 ? spellings : [id]).map((text) => parseRegion(text, sequences));
}

/** `undefined` asks for the whole file. */
export function wantedRegions(
  sequences: readonly Sequence[],
  { region, genes = [] }: ReadOptions,
  annotation?: Annotation,
): Region[] | undefined {
  if (region?.trim()) return [parseRegion(region, sequences)];
  if (genes.length === 0) return undefined;
  const names = sequences.map(({ name }) => name);
  return genes.flatMap((wanted) => {
    const annotated = annotation?.named(wanted) ?? [];
    if (annotated.length === 0 && PLACE.test(wanted)) return regionsOfId(wanted, sequences);
    const places = annotated
      .map(({ sequence, span: [start, end] }) => ({ sequence: findSequence(names, sequence), start, end }))
      .filter(({ sequence }) => sequence >= 0);
    if (places.length > 0) return places;
    if (annotated.length > 0)
      throw new InputError(
        `the gene "${wanted}" lies on ${annotated[0]!.sequence}, which the alignments lack`,
      );
    throw new InputError(
      annotation
        ? `the annotation has no gene "${wanted}"`
        : `alignments have no gene names. To find "${wanted}", give an annotation, or ask for a region`,
    );
  });
}
