// Parts the fragments of one strand into genes: the connected components of its exons. See docs/reads.md#genes.
import type { Blocks } from '../../model/evidence';
import type { Interval } from '../../model/gene';
import { countUpTo } from '../../model/sorted';
import type { Fragment } from '../alignments/fragment';
import { connectSegments } from '../measures/segments';
import type { Structure } from '../measures/structure';

export interface Group {
  segments: Interval[];
  fragments: Fragment[];
  guides: Blocks[];
}

/** Gives each fragment to the group whose exons it overlaps most, or else to the one in whose intron it lies. */
function shareOut(fragments: Fragment[], segments: Interval[], groupOf: (Group | undefined)[]): void {
  const starts = segments.map(([start]) => start);
  const hosts: (Group | undefined)[] = [];
  const open: Group[] = [];
  segments.forEach((segment, index) => {
    const group = groupOf[index];
    if (group?.segments[0] === segment) open.push(group);
    if (group?.segments.at(-1) === segment) open.splice(open.indexOf(group), 1);
    hosts.push(open.at(-1));
  });
  for (const fragment of fragments) {
    const { blocks, mate } = fragment;
    let best = hosts[countUpTo(starts, blocks[0]!) - 1];
    let most = 0;
    for (const part of mate ? [blocks, mate] : [blocks]) {
      for (let at = 0; at < part.length; at += 2) {
        for (
          let index = countUpTo(starts, part[at + 1]!) - 1;
          index >= 0 && segments[index]![1] >= part[at]!;
          index--
        ) {
          const shared =
            Math.min(segments[index]![1], part[at + 1]!) - Math.max(starts[index]!, part[at]!) + 1;
          if (shared <= most || !groupOf[index]) continue;
          best = groupOf[index];
          most = shared;
        }
      }
    }
    best?.fragments.push(fragment);
  }
}

/** `standsAlone` says whether an exon that neither a junction nor the annotation vouches for is a gene. */
export function groupFragments(
  fragments: Fragment[],
  { segments, junctions, guides }: Structure,
  standsAlone: (exon: Interval) => boolean,
): Group[] {
  const roots = connectSegments(segments, junctions);
  const byRoot = new Map<number, Group>();
  roots.forEach((root, index) => {
    if (!byRoot.has(root)) byRoot.set(root, { segments: [], fragments: [], guides: [] });
    byRoot.get(root)!.segments.push(segments[index]!);
  });
  const starts = segments.map(([start]) => start);
  for (const guide of guides) byRoot.get(roots[countUpTo(starts, guide[0]!) - 1]!)!.guides.push(guide);
  for (const [root, group] of byRoot) {
    if (group.segments.length === 1 && group.guides.length === 0 && !standsAlone(group.segments[0]!))
      byRoot.delete(root);
  }
  shareOut(
    fragments,
    segments,
    roots.map((root) => byRoot.get(root)),
  );
  return [...byRoot.values()].filter((group) => group.fragments.length > 0);
}
