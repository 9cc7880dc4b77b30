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
  const groups = new Set(groupOf.filter((group) => group !== undefined));
  let best: Group | undefined;
  let most = 0;
  const weigh = (blocks: Blocks) => {
    for (let at = 0; at < blocks.length; at += 2) {
      const first = blocks[at]!;
      const last = blocks[at + 1]!;
      for (let index = countUpTo(starts, last) - 1; index >= 0 && segments[index]![1] >= first; index--) {
        const shared = Math.min(segments[index]![1], last) - Math.max(starts[index]!, first) + 1;
        if (shared <= most || !groupOf[index]) continue;
        best = groupOf[index];
        most = shared;
      }
    }
  };
  for (const fragment of fragments) {
    best = hosts[countUpTo(starts, fragment.blocks[0]!) - 1];
    most = 0;
    // Within the only group there is nothing to weigh.
    if (!best || groups.size > 1) {
      weigh(fragment.blocks);
      if (fragment.mate) weigh(fragment.mate);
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
