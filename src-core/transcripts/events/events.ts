// A gene's splicing events, with the transcripts on each side and the percent spliced in (PSI).
import type { Gene, Interval, Strand } from '../../model/gene';
import { basesIn } from '../../model/intervals';
import { amountOf, type GeneResult, type Transcript } from '../../model/result';
import { membersOf, type Sample } from '../../model/samples';
import { exonsOfPath, strandOfPath } from '../exon-map';
import { molecules } from '../molecules';
import { uncrossedIntronsOf } from '../uncrossed-introns';
import { findEvents, hasForm, type EventKind, type Form } from './find-events';

export interface EventForm {
  /** None for a retained intron. */
  introns: Interval[];
  /** The bases that it has and the other form lacks: one stretch, or for an excluded form maybe none. */
  exons: Interval[];
  /** Indices of the result's transcripts that have it. */
  transcripts: number[];
}

export interface Inclusion {
  /** The included form's share of the molecules that have either, from 0 to 1. `null` if there are none to count. */
  psi: number | null;
  /** The summed counts of the transcripts that have either form. */
  count: number;
}

export interface SplicingEvent extends Inclusion {
  kind: EventKind;
  strand: Strand;
  /** With the exon or intron, with the longer exon, with the more 5′ of two exclusive ones, or with the outer end. */
  included: EventForm;
  excluded: EventForm;
  /** Of either form's introns, those that only the annotation vouches for. Absent if reads cross them all. */
  uncrossedIntrons?: Interval[];
  /** Where the gene has several. */
  samples?: Inclusion[];
}

interface Carrier extends Transcript {
  index: number;
  exons: Interval[];
  strand: Strand;
}

/**
 * The events in which the result's transcripts differ, from 5′ to 3′; none without coordinates. Transcripts that were
 * left out count towards PSI, since a doubt about a whole chain is no doubt about the reads at one of its exons.
 */
export function eventsOf(gene: Gene, result: Pick<GeneResult, 'transcripts' | 'leftOut'>): SplicingEvent[] {
  const { locus } = gene;
  if (!locus || result.transcripts.length < 2) return [];
  const all = [...result.transcripts, ...(result.leftOut ?? [])].map((transcript, index): Carrier => {
    const { path } = transcript;
    return { ...transcript, index, exons: exonsOfPath(locus, path), strand: strandOfPath(locus, path) };
  });
  const uncrossed = new Set(uncrossedIntronsOf(gene).map(String));
  const isReported = ({ index }: Carrier) => index < result.transcripts.length;
  const describe = ({ introns, exon }: Form, carriers: Carrier[]): EventForm => ({
    introns,
    exons: exon ? [exon] : [],
    transcripts: carriers.filter(isReported).map(({ index }) => index),
  });

  return [...new Set(all.map(({ strand }) => strand))].flatMap((strand) => {
    const onStrand = all.filter((transcript) => transcript.strand === strand);
    const reported = onStrand.filter(isReported).map(({ exons }) => exons);
    const events = findEvents(reported, strand).map(({ kind, included, excluded }): SplicingEvent => {
      const carriersOf = (form: Form) => onStrand.filter(({ exons }) => hasForm(exons, form));
      const [including, excluding] = [carriersOf(included), carriersOf(excluded)];
      const samples = including[0]!.sampleWeights?.map((_, sample) =>
        inclusionOf(gene, including, excluding, ({ sampleWeights }) => sampleWeights?.[sample] ?? 0),
      );
      const uncrossedIntrons = [...included.introns, ...excluded.introns].filter((intron) =>
        uncrossed.has(String(intron)),
      );
      return {
        kind,
        strand,
        included: describe(included, including),
        excluded: describe(excluded, excluding),
        ...inclusionOf(gene, including, excluding, amountOf),
        ...(uncrossedIntrons.length > 0 && { uncrossedIntrons }),
        ...(samples && { samples }),
      };
    });
    return strand === '-' ? events.reverse() : events;
  });
}

function inclusionOf(
  gene: Gene,
  including: Carrier[],
  excluding: Carrier[],
  countOf: (transcript: Transcript) => number,
): Inclusion {
  const moleculesIn = (carriers: Carrier[]) =>
    carriers.reduce(
      (sum, carrier) => sum + (molecules(gene, countOf(carrier), basesIn(carrier.exons)) ?? 0),
      0,
    );
  const both = [...including, ...excluding];
  const total = moleculesIn(both);
  return {
    psi: total > 0 ? moleculesIn(including) / total : null,
    count: both.reduce((sum, carrier) => sum + countOf(carrier), 0),
  };
}

/** The mean over those of a group's samples that have a PSI, so that each replicate weighs the same. */
export function groupPsi(event: SplicingEvent, samples: readonly Sample[], group: string): number | null {
  const values = membersOf(samples, group).flatMap((sample) => event.samples?.[sample]?.psi ?? []);
  return values.length > 0 ? values.reduce((sum, psi) => sum + psi) / values.length : null;
}
