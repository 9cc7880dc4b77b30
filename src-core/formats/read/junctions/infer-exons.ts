// A junction list says where exons meet introns, but not which two splice sites bound one exon. Each site is paired
// with the nearest ones that face it, and a site with too few reads across from it starts or ends transcripts.
import type { Interval } from '../../../model/gene';
import { countUpTo } from '../../../model/sorted';
import type { ListedJunction } from './junction';

/** Few inner exons are longer, and few genes lie so close that their introns are nearer than this. */
export const LONGEST_INFERRED_EXON = 1000;
/** The junctions of one transcript often differ twofold in reads. Sites with less than this share are side branches. */
const ENOUGH_READS = 1 / 4;

export interface InferredExon {
  bases: Interval;
  /** Transcripts begin at its left end, or stop at its right one, instead of splicing there. */
  openLeft?: true;
  openRight?: true;
}

/** An exon's base beside an intron. */
interface Site {
  base: number;
  /** Which way the exon runs from here: 1 to the right, -1 to the left. */
  direction: 1 | -1;
  reads: number;
  overhang: number;
  /** The sites at the other end of its exons. */
  partners: Set<Site>;
}

/** How far an annotated exon runs from a site, and whether its transcript ends there. */
interface AnnotatedReach {
  length: number;
  isOuter: boolean;
}

/** The exons around some junctions of one strand. `annotated` has each annotated transcript's exons, ascending. */
export function inferExons(
  junctions: readonly ListedJunction[],
  annotated: readonly Interval[][] = [],
): InferredExon[] {
  const firsts = sitesOf(junctions, 1);
  const lasts = sitesOf(junctions, -1);
  const reaches = new Map([...firsts, ...lasts].map((site) => [site, annotatedReaches(site, annotated)]));
  pairSites(firsts, lasts, reaches);
  pairSites(lasts, firsts, reaches);

  const inner = firsts.flatMap(({ base, partners }) =>
    Array.from(partners, (last): InferredExon => ({ bases: [base, last.base] })),
  );
  const outer = [...firsts, ...lasts]
    .filter((site) => !isServed(site))
    .map((site) => outerExon(site, reaches.get(site)!));
  return [...inner, ...outer];
}

/** Ascending. */
function sitesOf(junctions: readonly ListedJunction[], direction: 1 | -1): Site[] {
  const sites = new Map<number, Site>();
  for (const { start, end, reads, overhangs } of junctions) {
    const [base, overhang] = direction === 1 ? [end + 1, overhangs[1]] : [start - 1, overhangs[0]];
    const site = sites.get(base) ?? { base, direction, reads: 0, overhang: 1, partners: new Set() };
    site.reads += reads;
    site.overhang = Math.max(site.overhang, overhang);
    sites.set(base, site);
  }
  return [...sites.values()].sort((a, b) => a.base - b.base);
}

/** Of the annotated exons that are spliced at the site, or if none is, of those that hold it. */
function annotatedReaches({ base, direction }: Site, annotated: readonly Interval[][]): AnnotatedReach[] {
  const spliced: AnnotatedReach[] = [];
  const holding: AnnotatedReach[] = [];
  for (const exons of annotated) {
    const index = exons.findIndex(([start, end]) => start <= base && base <= end);
    if (index < 0) continue;
    const [start, end] = exons[index]!;
    const [near, far] = direction === 1 ? [start, end] : [end, start];
    const reach = { length: Math.abs(far - base) + 1, isOuter: !exons[index + direction] };
    (near === base && exons[index - direction] ? spliced : holding).push(reach);
  }
  return spliced.length > 0 ? spliced : holding;
}

/** Gives each site the facing ones, nearest first, until they have enough reads or its exon can be no longer. */
function pairSites(sites: Site[], facing: Site[], reaches: Map<Site, AnnotatedReach[]>): void {
  const bases = facing.map(({ base }) => base);
  for (const site of sites) {
    const { base, direction } = site;
    const longest =
      reaches.get(site)!.reduce((most, { length }) => Math.max(most, length), 0) || LONGEST_INFERRED_EXON;
    const nearest = direction === 1 ? countUpTo(bases, base - 1) : countUpTo(bases, base) - 1;
    for (let [index, reads] = [nearest, 0]; reads < ENOUGH_READS * site.reads; index += direction) {
      const partner = facing[index];
      if (!partner || Math.abs(partner.base - base) >= longest) break;
      site.partners.add(partner);
      partner.partners.add(site);
      reads += partner.reads;
    }
  }
}

function isServed({ reads, partners }: Site): boolean {
  return [...partners].reduce((sum, partner) => sum + partner.reads, 0) >= ENOUGH_READS * reads;
}

/** The shortest annotated exon, since all the others have its bases too; best one that ends a transcript. */
function outerExon({ base, direction, overhang }: Site, reaches: AnnotatedReach[]): InferredExon {
  const [best] = reaches.toSorted((a, b) => Number(b.isOuter) - Number(a.isOuter) || a.length - b.length);
  const length = best?.length ?? overhang;
  return direction === 1
    ? { bases: [base, base + length - 1], openRight: true }
    : { bases: [Math.max(1, base - length + 1), base], openLeft: true };
}
