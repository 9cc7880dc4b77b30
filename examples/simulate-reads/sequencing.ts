// Reads from invented transcripts, with the faults that libraries and aligners give real ones.
import type { Interval } from '../../src-core/model/gene';
import { basesIn } from '../../src-core/model/intervals';
import type { SamRecord } from './bam-writer';
import type { LibraryBias } from './library-bias';
import type { Random } from './random';

export interface ShortReads {
  type: 'short';
  readLength: number;
  fragmentLength: number;
  paired: boolean;
  stranded: boolean;
}

/** Fragments favour some windows of 150 bases, but each transcript gives just as many as its abundance says. */
export interface WavyReads extends ShortReads {
  /** The standard deviation of the logarithm of a window's favour. */
  unevenness: number;
}

export interface LongReads {
  type: 'long';
  /** Indels per base, which also sets how often splice sites wobble. */
  errorRate: number;
  /** The mean distance from the 3′ end at which a read breaks off. */
  reach: number;
}

export interface BiasedReads extends ShortReads {
  bias: LibraryBias;
}

interface Faults {
  /** The share of reads that come from wrongly spliced RNA, or for wavy reads also from unspliced RNA. */
  noise: number;
  strandTags: boolean;
}

export type Protocol = (WavyReads | BiasedReads | LongReads) & Faults;

export type Read = Omit<SamRecord, 'name' | 'sequence'>;

/** The genomic blocks of the transcript's bases from `from` up to `to`, counted from 0. */
function blocksOf(exons: readonly Interval[], from: number, to: number): Interval[] {
  const blocks: Interval[] = [];
  let offset = 0;
  for (const [start, end] of exons) {
    const [first, last] = [Math.max(start, start + from - offset), Math.min(end, start + to - 1 - offset)];
    if (first <= last) blocks.push([first, last]);
    offset += end - start + 1;
  }
  return blocks;
}

/** An aligner cannot place a few bases beyond an intron: it clips them, or runs on into the intron. */
function loseShortAnchors(blocks: Interval[], shortest: number, random: Random): void {
  const size = (block: Interval) => block[1] - block[0] + 1;
  if (blocks.length > 1 && size(blocks[0]!) < shortest) {
    const lost = size(blocks.shift()!);
    blocks[0]![0] -= random.between(0, Math.min(lost, 6));
  }
  if (blocks.length > 1 && size(blocks.at(-1)!) < shortest) {
    const lost = size(blocks.pop()!);
    blocks.at(-1)![1] += random.between(0, Math.min(lost, 6));
  }
}

function cigarOf(blocks: readonly Interval[], match = (length: number) => `${length}M`): string {
  return blocks.map(([start, end], at) => (at > 0 ? `${start - blocks[at - 1]![1] - 1}N` : '') + match(end - start + 1)).join('');
}

/** The same number for the same place, so that a fault recurs there as it does in real alignments. */
const quirkAt = (position: number) => (Math.imul(position ^ (position >>> 7), 0x9e3779b1) >>> 8) / 2 ** 24;

/** A molecule that kept an intron, lost an exon or used a cryptic site. */
export function misspliced(exons: readonly Interval[], random: Random): Interval[] {
  const faulty = exons.map((exon): Interval => [...exon]);
  if (exons.length < 3) return faulty;
  const at = random.between(1, exons.length - 2);
  const isRetained = random.chance(0.5);
  if (isRetained) faulty.splice(at, 2, [exons[at]![0], exons[at + 1]![1]]);
  else if (random.chance(0.5)) faulty.splice(at, 1);
  else faulty[at]![0] += random.between(-50, 20);
  return faulty;
}

export function fragmentSize({ fragmentLength, readLength }: ShortReads, random: Random): number {
  return Math.max(Math.round(random.logNormal(fragmentLength, 0.2)), readLength);
}

export function shortFragment(exons: readonly Interval[], strand: '+' | '-', protocol: WavyReads & Faults, random: Random): Read[] {
  const length = basesIn(exons);
  const size = Math.min(fragmentSize(protocol, random), length);
  // Of several places the most favoured wins, which makes coverage wavy in the same way for all isoforms.
  let [from, best] = [0, -Infinity];
  for (let draw = protocol.unevenness > 0 ? 4 : 1; draw > 0; draw--) {
    const place = random.between(0, length - size);
    const position = blocksOf(exons, place, place + 1)[0]![0];
    const favour = 3.46 * protocol.unevenness * quirkAt(Math.floor(position / 150)) - Math.log(random.exponential(1));
    if (favour > best) [from, best] = [place, favour];
  }
  return readsOfFragment({ exons, from, size }, strand, protocol, random);
}

/** `size` bases of a molecule, after its first `from` in the genome's direction. */
export interface Fragment {
  exons: readonly Interval[];
  from: number;
  size: number;
}

export function readsOfFragment({ exons, from, size }: Fragment, strand: '+' | '-', protocol: ShortReads & Faults, random: Random): Read[] {
  const readLength = Math.min(protocol.readLength, size);
  const [left, right] = [from, from + size - readLength].map((start): Read => {
    const blocks = blocksOf(exons, start, start + readLength);
    loseShortAnchors(blocks, 6, random);
    const tags = protocol.strandTags && blocks.length > 1 ? { XS: strand } : undefined;
    return { flags: 0, start: blocks[0]![0], cigar: cigarOf(blocks), tags };
  }) as [Read, Read];
  const leftIsFirst = protocol.stranded ? strand === '-' : random.chance(0.5);
  if (!protocol.paired) return [leftIsFirst ? left : { ...right, flags: 16 }];
  return [
    { ...left, flags: leftIsFirst ? 99 : 163, mateStart: right.start },
    { ...right, flags: leftIsFirst ? 147 : 83, mateStart: left.start },
  ];
}

export function longRead(exons: readonly Interval[], strand: '+' | '-', protocol: Protocol & LongReads, random: Random): Read[] {
  const { errorRate } = protocol;
  const length = basesIn(exons);
  const threePrime = Math.round(random.chance(0.1) ? random.between(0, length / 2) : random.exponential(6));
  const fivePrime = Math.round(Math.max(length - threePrime - 200 - random.exponential(protocol.reach), random.exponential(10)));
  const blocks = strand === '+' ? blocksOf(exons, fivePrime, length - threePrime) : blocksOf(exons, threePrime, length - fivePrime);
  loseShortAnchors(blocks, 10 + 200 * errorRate, random);
  for (let at = 1; at < blocks.length; at++) {
    for (const [block, side] of [[blocks[at - 1]!, 1] as const, [blocks[at]!, 0] as const]) {
      const quirk = quirkAt(block[side]);
      if (block[1] - block[0] < 25 || !random.chance(6 * errorRate * quirk ** 3)) continue;
      block[side] += random.chance(0.6) ? 2 + (Math.floor(quirk * 1000) % 8) : random.between(-10, 10);
    }
  }
  const noisyMatch = (size: number) => {
    let text = '';
    for (let run; (run = 1 + Math.floor(random.exponential(1 / errorRate))) < size - 2; size -= run) {
      const isDeletion = random.chance(0.6);
      text += `${run}M1${isDeletion ? 'D' : 'I'}`;
      if (isDeletion) size--;
    }
    return `${text}${size}M`;
  };
  const isReversed = random.chance(0.5);
  const tags = protocol.strandTags && blocks.length > 1 ? { ts: (strand === '+') === isReversed ? '-' : '+' } : undefined;
  return [{ flags: isReversed ? 16 : 0, start: blocks[0]![0], cigar: cigarOf(blocks, noisyMatch), tags }];
}
