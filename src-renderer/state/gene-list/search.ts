import type { GeneRow } from '../../../src-core/ipc/state';
import type { Interval } from '../../../src-core/model/gene';
import { sharedBases } from '../../../src-core/model/intervals';
import { exportId } from '../../../src-core/transcripts/ids';

const PLACE = /^(.+):\s*([\d,]*)\s*(?:(?:[-–]|\.\.)\s*([\d,]*))?$/;
/** A database's accession, as in `ENST00000269305.9` or `NM_000546.6`. The number in `STRG.12` is no version. */
const VERSIONED = /^([a-z]+_?\d{5,})\.\d+$/;
const EXPORTED_TRANSCRIPT = /^(.+)\.t\d+$/;
/** Annotated IDs are mostly alike, so a shorter part of one would list every gene. */
const LEAST_PART_OF_OTHER_NAME = 4;

const bareSequence = (name: string) => name.toLowerCase().replace(/^chr/, '');
const unversioned = (id: string) => id.replace(VERSIONED, '$1');
const position = (digits?: string) => (digits ? Number(digits.replaceAll(',', '')) : undefined);

/** A gene to open, and what to show of it. */
export interface Find {
  index: number;
  region?: Interval;
  transcript?: string;
}

const densityOf = ({ reads, locus }: GeneRow) => reads / (locus!.end - locus!.start + 1);

/** The gene that covers most of a region. Of equals it is the densest in reads, so a gene within another's intron is found. */
export function geneAt(rows: readonly GeneRow[], sequence: string, region: Interval): GeneRow | undefined {
  const overlapOf = ({ locus }: GeneRow) =>
    locus && bareSequence(locus.sequence) === bareSequence(sequence)
      ? sharedBases(region, [locus.start, locus.end])
      : 0;
  return rows
    .filter((row) => overlapOf(row) > 0)
    .sort((a, b) => overlapOf(b) - overlapOf(a) || densityOf(b) - densityOf(a))[0];
}

/** What is typed in the search box: a gene's or transcript's name or ID, a sequence such as `chr7`, or a place on one. */
export class Search {
  private readonly text: string;
  private readonly accession: string;
  /** The gene's ID, if the text is one that exports give a transcript. */
  private readonly exportedGene: string | undefined;
  private readonly sequence: string;
  private readonly region: Interval | undefined;

  constructor(typed: string) {
    this.text = typed.trim().toLowerCase();
    this.accession = unversioned(this.text);
    this.exportedGene = EXPORTED_TRANSCRIPT.exec(this.text)?.[1];
    const [, sequence = this.text, from, to] = PLACE.exec(this.text) ?? [];
    const [start, end] = [position(from), position(to ?? from)];
    this.sequence = bareSequence(sequence);
    this.region = start === undefined && end === undefined ? undefined : [start ?? 1, end ?? Infinity];
  }

  matches(row: GeneRow): boolean {
    const { text, accession, region = [1, Infinity] } = this;
    if (text === '') return true;
    const { id, name, locus, geneNames, transcriptNames } = row;
    const holdsText = (other?: string) =>
      !!other && (other.toLowerCase().includes(text) || (accession !== text && this.isNamedBy(other)));
    const isSought = (other: string) =>
      text.length < LEAST_PART_OF_OTHER_NAME
        ? other.length === text.length && holdsText(other)
        : holdsText(other);
    return (
      holdsText(id) ||
      holdsText(name) ||
      !!geneNames?.some(isSought) ||
      !!transcriptNames?.some(isSought) ||
      this.isExportedFrom(row) ||
      (!!locus &&
        locus.start <= region[1] &&
        locus.end >= region[0] &&
        bareSequence(locus.sequence) === this.sequence)
    );
  }

  /** Which of the listed genes is meant: one with this very name, or with this transcript, or at this place. */
  find(listed: readonly GeneRow[]): Find | undefined {
    const { text, region } = this;
    // A few stray reads in a gene's intron may have its name too, and an annotated transcript is listed with every gene that it overlaps.
    const deepestFirst = listed.toSorted((a, b) => b.reads - a.reads);
    const named =
      deepestFirst.find(({ id, name }) => id.toLowerCase() === text || name?.toLowerCase() === text) ??
      deepestFirst.find(({ id, geneNames = [] }) => [id, ...geneNames].some((name) => this.isNamedBy(name)));
    if (named) return { index: named.index };
    for (const row of deepestFirst) {
      const transcript = this.isExportedFrom(row)
        ? text
        : row.transcriptNames?.find((name) => this.isNamedBy(name));
      if (transcript) return { index: row.index, transcript };
    }
    const there = region && geneAt(listed, this.sequence, region);
    if (there) return { index: there.index, region: [region[0], Math.min(region[1], there.locus!.end)] };
    return listed[0] && { index: listed[0].index };
  }

  private isNamedBy(name: string): boolean {
    return unversioned(name.toLowerCase()) === this.accession;
  }

  private isExportedFrom({ id }: GeneRow): boolean {
    return this.exportedGene !== undefined && exportId(id).toLowerCase() === this.exportedGene;
  }
}
