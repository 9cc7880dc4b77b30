import { transcriptLabel } from '../../src-core/figure/gene/names';
import { countOf, formatCount } from '../../src-core/figure/gene/numbers';
import { formatConfidence } from '../../src-core/figure/gene/confidence';
import type { Junction } from '../../src-core/model/evidence';
import type { AbsenceOfJunction } from '../../src-core/reads/explain/junctions-in-question';
import type { Interval } from '../../src-core/model/gene';
import type { Absence } from '../../src-core/reads/explain/missing-reference';
import { sortedDistinct } from '../../src-core/model/sorted';
import type { ReadThresholds } from '../../src-core/model/thresholds';

export const THRESHOLD_WORDING: Record<
  keyof ReadThresholds,
  { label: string; hint: string; isShare: boolean }
> = {
  minJunctionReads: { label: 'Junction reads', hint: 'Reads that a junction needs.', isShare: false },
  minJunctionShare: {
    label: 'Junction share',
    hint: 'Its reads, as a share of the depth at its busier splice site.',
    isShare: true,
  },
  minRetainedShare: {
    label: 'Retained intron',
    hint: 'Depth inside an intron, as a share of the reads that splice it out.',
    isShare: true,
  },
  minChainReads: {
    label: 'Constraint reads',
    hint: 'Reads that a chain of exons needs to become a constraint.',
    isShare: false,
  },
  minTranscriptReads: {
    label: 'Transcript count',
    hint: 'The count that a transcript needs.',
    isShare: false,
  },
  minTranscriptShare: {
    label: 'Transcript share',
    hint: 'Its count, as a share of all that use its busiest exon.',
    isShare: true,
  },
  minEndShare: {
    label: 'Shortened transcript',
    hint: 'The count of a transcript that is only a part of longer ones, as a share of theirs.',
    isShare: true,
  },
};

export const place = ([start, end]: Interval) => `${start.toLocaleString('en')}–${end.toLocaleString('en')}`;
const list = new Intl.ListFormat('en-GB');

const FAULTS: Record<AbsenceOfJunction, string> = {
  struck: 'struck out',
  elsewhere: 'but leads to or lies in another gene',
  stray: 'but leads beyond every transcript',
  doubtful: 'not well aligned',
  minJunctionReads: `below the “${THRESHOLD_WORDING.minJunctionReads.label}” threshold`,
  minJunctionShare: `below the “${THRESHOLD_WORDING.minJunctionShare.label}” threshold`,
};

/** Why the graph lacks a junction, to follow its number of reads. */
export const describeFault = (fault: AbsenceOfJunction): string => FAULTS[fault];

/** What speaks against a junction, as a sentence. Empty if nothing does. */
export function describeDoubts({ reads, ambiguous = 0, misfit = 0, doubtful, oddMotif }: Junction): string {
  const part = (count: number, one: string, several: string) =>
    count > 0 && `${formatCount(count)} of ${countOf(reads, 'read')} ${count === 1 ? one : several}`;
  const doubts = [
    part(ambiguous, 'also maps elsewhere', 'also map elsewhere'),
    part(misfit, 'aligns badly', 'align badly'),
    doubtful && 'no read pins it down',
    oddMotif && 'its splice motif is unusual',
  ].filter((doubt) => typeof doubt === 'string');
  return doubts.length > 0 ? `Doubts: ${doubts.join('; ')}.` : '';
}

function firstOf([first, ...others]: Interval[]): string {
  return place(first!) + (others.length > 0 ? `, nor ${countOf(others.length, 'other')}` : '');
}

/** A word or two for a badge, and a sentence. */
export function describeAbsence(absence: Absence): { verdict: string; detail: string } {
  switch (absence.kind) {
    case 'no-reads':
      return { verdict: 'No reads', detail: `No read crosses its junction ${firstOf(absence.junctions)}.` };
    case 'not-in-gene':
      return {
        verdict: 'Not in this gene',
        detail: `None of this gene’s reads crosses its junction ${firstOf(absence.junctions)}.`,
      };
    case 'junction-filtered': {
      const { junction, fault } = absence;
      const name = `junction ${place([junction.start, junction.end])}`;
      return junction.verdict === 'struck'
        ? { verdict: 'Struck out', detail: `You struck out its ${name}.` }
        : {
            verdict: fault === 'elsewhere' ? 'Not in this gene' : 'Filtered out',
            detail: `Its ${name} has ${countOf(junction.reads, 'read')}, ${describeFault(fault)}.`,
          };
    }
    case 'exon-filtered':
      return absence.depth === 0
        ? {
            verdict: 'Not in this gene',
            detail: `None of this gene’s reads covers its bases ${place(absence.stretch)}.`,
          }
        : {
            verdict: 'Filtered out',
            detail: `Its bases ${place(absence.stretch)} are covered too thinly or patchily (mean depth ${formatCount(absence.depth)}).`,
          };
    case 'left-out': {
      const { count, confidence } = absence;
      const rating = confidence === undefined ? '' : `a confidence of ${formatConfidence(confidence)} and `;
      return {
        verdict: 'Left out',
        detail: `It is a candidate, with ${rating}a count of ${formatCount(count)}, but below a limit in the settings.`,
      };
    }
    case 'too-thin':
      return absence.ownReads === 0
        ? { verdict: 'Not in this gene', detail: 'None of this gene’s reads fits it.' }
        : {
            verdict: 'Too little evidence',
            detail: `It would explain ${countOf(absence.ownReads, 'read')} that no reported transcript does, which was not enough to add it.`,
          };
    case 'explained':
      return {
        verdict: 'Explained by others',
        detail: `Every read that fits it is explained by ${list.format(absence.by.map(transcriptLabel))}.`,
      };
  }
}

export function describeUnlinked(pairs: readonly [number, number][]): string {
  const labels = sortedDistinct(pairs.flat()).map(transcriptLabel);
  return `No read links the distant choices of ${list.format(labels)}. Which start goes with which end rests on their counts alone.`;
}
