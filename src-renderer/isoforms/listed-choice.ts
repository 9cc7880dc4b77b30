import { mapGene } from '../../src-core/figure/gene/gene-map';
import { referencesToDraw } from '../../src-core/figure/track/gene-scale';
import type { Gene, InputTranscript } from '../../src-core/model/gene';
import type { Placed } from '../../src-core/transcripts/placed';

export type PlacedListing = InputTranscript & Placed;

/** The transcript that the input, or else the annotation, lists under this ID, and all that are listed with it. */
export function findListed(
  gene: Gene,
  id: string | null,
): { listed: PlacedListing; all: PlacedListing[] } | undefined {
  if (id === null) return undefined;
  const { strand } = mapGene(gene);
  for (const own of [gene.inputTranscripts ?? [], referencesToDraw(gene)]) {
    const all = own.map((each): PlacedListing => ({ strand, ...each }));
    const listed = all.find((each) => each.id === id);
    if (listed) return { listed, all };
  }
  return undefined;
}
