// The reads of a BAM along each annotated gene, in the form that the coverage measures need.
import type { Interval } from '../../../src-core/model/gene';
import { basesIn, spanOf } from '../../../src-core/model/intervals';
import { FLAG } from '../../../src-core/reads/alignments/alignment';
import { openAlignments } from '../../../src-main/alignments/open-alignments';
import { transcriptsInGtf } from './chains';

/** Depth is looked up at every place that is a multiple of this. */
export const STEP = 25;
/** Depth falls over a fragment's length towards a transcript's end, which is no bias. */
const END_MARGIN = 300;

export interface Place {
  position: number;
  /** Fragments, so that overlapping mates count once. */
  fragments: Set<number>;
  /** Forward reads that start at each of the `STEP` bases from here. */
  starts: number[];
}

export interface ExonPlace extends Place {
  /** Bases from the 5′ end of the group's first transcript. */
  along: number;
  /** The exon of that transcript, counted back from its 3′ end. */
  exonsToEnd: number;
}

export interface GeneProfile {
  /** Exonic places that lie on just the same transcripts, far from their ends. */
  groups: ExonPlace[][];
  /** Along each spliced transcript. */
  transcripts: Place[][];
  /** Each run of places between the gene's exons that is in no exon of any gene. */
  introns: Place[][];
}

const emptyPlace = (position: number): Place => ({
  position,
  fragments: new Set(),
  starts: new Array(STEP).fill(0),
});

function positionsIn([start, end]: Interval): number[] {
  const positions = [];
  for (let at = Math.ceil(start / STEP) * STEP; at <= end; at += STEP) positions.push(at);
  return positions;
}

function entry<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value): Value {
  if (!map.has(key)) map.set(key, make());
  return map.get(key)!;
}

function groupBy<Item, Key>(items: Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) entry(groups, keyOf(item), () => []).push(item);
  return groups;
}

/** By sequence and position. Reads that map to several places are left out. */
async function readPlaces(path: string): Promise<Map<string, Map<number, Place>>> {
  const bam = await openAlignments(path);
  const places = new Map(bam.sequences.map(({ name }) => [name, new Map<number, Place>()]));
  const fragmentOf = new Map<string, number>();
  for await (const { alignments } of bam.alignments()) {
    for (const { name, sequence, flags, blocks, ambiguous } of alignments) {
      if (ambiguous) continue;
      const onSequence = places.get(bam.sequences[sequence].name)!;
      const placeAt = (position: number) => entry(onSequence, position, () => emptyPlace(position));
      const fragment = entry(fragmentOf, name, () => fragmentOf.size);
      if (!(flags & FLAG.reverse)) placeAt(blocks[0] - (blocks[0] % STEP)).starts[blocks[0] % STEP]++;
      for (let at = 0; at < blocks.length; at += 2) {
        for (const position of positionsIn([blocks[at], blocks[at + 1]]))
          placeAt(position).fragments.add(fragment);
      }
    }
  }
  await bam.close();
  return places;
}

/** For each exonic position, where it lies on every transcript that holds it. */
function locateOn(transcripts: ReturnType<typeof transcriptsInGtf>) {
  const located = new Map<number, { transcript; along: number; exonsToEnd: number; isInner: boolean }[]>();
  for (const transcript of transcripts) {
    const { exons, strand } = transcript;
    const length = basesIn(exons);
    exons.forEach((exon, index) => {
      const before = basesIn(exons.slice(0, index));
      for (const position of positionsIn(exon)) {
        const fromLeft = before + position - exon[0];
        entry(located, position, () => []).push({
          transcript,
          along: strand === '-' ? length - 1 - fromLeft : fromLeft,
          exonsToEnd: strand === '-' ? index : exons.length - 1 - index,
          isInner: Math.min(fromLeft, length - 1 - fromLeft) >= END_MARGIN,
        });
      }
    });
  }
  return located;
}

export async function geneProfiles(bam: string, annotation: string): Promise<GeneProfile[]> {
  const places = await readPlaces(bam);
  const sequences = groupBy(transcriptsInGtf(annotation), ({ sequence }) => sequence);
  return [...sequences].flatMap(([sequence, onSequence]) => {
    const placeAt = (position: number) => places.get(sequence)?.get(position) ?? emptyPlace(position);
    const located = locateOn(onSequence);
    return [...groupBy(onSequence, ({ gene }) => gene)].map(([gene, transcripts]) => {
      const groups = new Map<string, ExonPlace[]>();
      const introns: Place[][] = [[]];
      for (const position of positionsIn(spanOf(transcripts.flatMap(({ exons }) => exons)))) {
        const on = located.get(position);
        if (!on) introns.at(-1)!.push(placeAt(position));
        else introns.push([]);
        if (!on?.every(({ transcript, isInner }) => isInner && transcript.gene === gene)) continue;
        const { along, exonsToEnd } = on[0];
        const key = on.map(({ transcript }) => transcript.id).join();
        entry(groups, key, () => []).push({ ...placeAt(position), along, exonsToEnd });
      }
      return {
        groups: [...groups.values()],
        transcripts: transcripts
          .filter(({ exons }) => exons.length > 1)
          .map(({ exons }) => exons.flatMap(positionsIn).map(placeAt)),
        introns: introns.filter((intron) => intron.length > 0),
      };
    });
  });
}
