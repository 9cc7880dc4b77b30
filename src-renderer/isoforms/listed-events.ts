import type { LitEvent } from '../../src-core/figure/gene/lit-event';
import { junctionLabel } from '../../src-core/figure/gene/names';
import { formatShare } from '../../src-core/figure/gene/numbers';
import type { Gene } from '../../src-core/model/gene';
import type { GeneResult, Transcript } from '../../src-core/model/result';
import { eventsOf, type SplicingEvent } from '../../src-core/transcripts/events/events';
import type { EventKind } from '../../src-core/transcripts/events/find-events';
import { boxesLabel } from './wording';

/** An event as the window names and lights it. */
export interface ListedEvent extends SplicingEvent {
  title: string;
  lit: LitEvent;
}

const KINDS: Record<EventKind, [name: string, included: string, excluded: string]> = {
  skipped_exon: ['Skipped exon', 'included', 'skipped'],
  mutually_exclusive_exons: ['Mutually exclusive exons', 'first exon', 'second exon'],
  retained_intron: ['Retained intron', 'retained', 'spliced'],
  alternative_donor: ['Alternative donor', 'longer exon', 'shorter exon'],
  alternative_acceptor: ['Alternative acceptor', 'longer exon', 'shorter exon'],
  alternative_splice_site: ['Alternative splice site', 'longer exon', 'shorter exon'],
  alternative_first_exon: ['Alternative first exon', 'distal', 'proximal'],
  alternative_last_exon: ['Alternative last exon', 'distal', 'proximal'],
  alternative_terminal_exon: ['Alternative end exon', 'distal', 'proximal'],
};

/** Among the transcripts that are drawn, which are the result's and maybe its candidates. */
export function listEvents(
  gene: Gene,
  result: GeneResult | null,
  drawn: readonly Transcript[],
): ListedEvent[] {
  const leftOut = result?.leftOut?.filter((transcript) => !drawn.includes(transcript));
  const events = eventsOf(gene, { transcripts: [...drawn], leftOut });
  const titles = events.map(({ kind, included, excluded }) => {
    const boxes = [...included.exons, ...excluded.exons].map((exon) => boxesLabel(gene, exon));
    return `${KINDS[kind][0]} ${boxes.join(' or ')}`;
  });
  const repeated = new Set(titles.toSorted().filter((title, index, sorted) => title === sorted[index + 1]));
  return events.map((event, index) => {
    const { kind, included, excluded } = event;
    const [, first, second] = KINDS[kind];
    // The same exon may be spliced to several neighbours.
    const isShared = repeated.has(titles[index]!);
    const junctions = excluded.introns.map((intron) => junctionLabel(gene, intron)).join(', ');
    return {
      ...event,
      title: titles[index]! + (isShared ? ` (${junctions})` : ''),
      lit: [
        { name: first, exons: included.exons, introns: included.introns },
        { name: second, exons: excluded.exons, introns: excluded.introns },
      ],
    };
  });
}

export const formatPsi = (psi: number | null | undefined): string => (psi == null ? '–' : formatShare(psi));
