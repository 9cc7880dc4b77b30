import type { Interval } from '../../model/gene';
import { groupsOf } from '../../model/samples';
import { eventsOf, groupPsi, type EventForm } from '../../transcripts/events/events';
import { asCells, asDecimal, asStrandWord } from './escape';
import { genePlacer } from './features';
import type { GeneWriter, WriteOptions } from './writer';

const COLUMNS = `event_id gene_id gene_name event sequence start end strand included_introns excluded_introns
  included_transcripts excluded_transcripts psi count uncrossed_introns`;

const asPsi = (psi: number | null | undefined) => (psi == null ? undefined : Number(psi.toFixed(4)));
const asCount = (count: number | undefined) => (count === undefined ? undefined : asDecimal(count, 6));
const intronsText = (introns: Interval[] = []) => introns.map((intron) => intron.join('-')).join(' ');

/** One row per splicing event among the transcripts that are written. */
export function eventTableWriter(options: WriteOptions = {}): GeneWriter {
  const { samples = [] } = options;
  const groups = groupsOf(samples);
  const place = genePlacer(options);
  const headers = [
    ...COLUMNS.split(/\s+/),
    ...samples.map(({ name }) => `psi_${name}`),
    ...groups.map((name) => `mean_psi_${name}`),
    ...samples.map(({ name }) => `count_${name}`),
  ];
  let unplaced = 0;
  return {
    header: `${asCells(headers)}\n`,
    gene(gene, result) {
      const features = place(gene, result);
      if (!features) return '';
      const { id, name, sequence, schematic, transcripts } = features;
      if (schematic) unplaced++;
      const written = new Set(transcripts.map(({ path }) => path));
      const { transcripts: reported, leftOut = [] } = features.result;
      const others = [...reported.filter(({ path }) => !written.has(path)), ...leftOut];
      const idsOf = (form: EventForm) => form.transcripts.map((index) => transcripts[index]!.id).join();
      const rows = eventsOf(gene, { transcripts, leftOut: others }).map((event, index) => {
        const { included, excluded } = event;
        const { geneId, geneName = name } = transcripts[included.transcripts[0]!]!;
        const cells = [
          ...[`${id}.e${index + 1}`, geneId, geneName, event.kind],
          ...[sequence, ...included.exons[0]!, asStrandWord(event.strand)],
          ...[intronsText(included.introns), intronsText(excluded.introns), idsOf(included), idsOf(excluded)],
          ...[asPsi(event.psi), asCount(event.count), intronsText(event.uncrossedIntrons)],
          ...samples.map((_, sample) => asPsi(event.samples?.[sample]?.psi)),
          ...groups.map((group) => asPsi(groupPsi(event, samples, group))),
          ...samples.map((_, sample) => asCount(event.samples?.[sample]?.count)),
        ];
        return `${asCells(cells)}\n`;
      });
      return rows.join('');
    },
    end() {
      if (unplaced > 0) options.onWarning?.(`Events need coordinates, which ${unplaced} of the genes lack.`);
      return [];
    },
  };
}
