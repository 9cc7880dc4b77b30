import type { Gene } from '../../../model/gene';
import { InputError } from '../../../model/input-error';
import type { Annotation } from '../../../transcripts/annotation';
import { withCommas } from '../../text/limits';
import type { TextSource } from '../../text/source';
import type { Warnings } from '../../text/warnings';
import { inBatches } from '../batches';
import { LONGEST_INFERRED_EXON } from './infer-exons';
import type { ListedJunction } from './junction';
import { looksLikeJunctionBed, readJunctionBed } from './junction-bed';
import { genesOfJunctions, groupBy } from './junction-genes';
import { graphOfJunctions } from './junction-graph';
import { readStarJunctions, starLayout } from './star';

const HOW_INFERRED =
  `an exon joins facing splice sites up to ${withCommas(LONGEST_INFERRED_EXON)} bases apart, and a first or last ` +
  "exon is only as long as the reads' overhang";

/** The reader for a junction list that starts with these lines. */
export function junctionReaderFor(head: string[]) {
  if (starLayout(head)) return readStarJunctions;
  return looksLikeJunctionBed(head) ? readJunctionBed : undefined;
}

/** Reads STAR's `SJ.out.tab`, or the BED of regtools or TopHat, as splice graphs. */
export async function* readJunctionList(source: TextSource, annotation?: Annotation): AsyncGenerator<Gene[]> {
  const { warnings } = source;
  const listed = await junctionReaderFor(source.head)!(source);
  const counted = listed.filter(({ reads }) => reads > 0);
  if (counted.length === 0) throw new InputError('no junction has a uniquely mapped read.');
  if (counted.length < listed.length) {
    const share = `${withCommas(listed.length - counted.length)} of ${withCommas(listed.length)} junctions`;
    warnings.add(`left out ${share}, which no uniquely mapped read crosses.`);
  }
  if (!annotation)
    warnings.add(
      `a junction list has no exons, so they were inferred: ${HOW_INFERRED}. An annotation gives better ones.`,
    );

  const genes = { all: 0, inferred: 0 };
  for (const junctions of groupBy(counted, ({ sequence }) => sequence).values()) {
    const found = genesOfJunctions(sumRepeats(junctions, warnings), annotation);
    genes.all += found.length;
    genes.inferred += found.filter(({ id }) => id === undefined).length;
    yield* inBatches(found, graphOfJunctions);
  }
  if (annotation && genes.inferred > 0) {
    const share = `${withCommas(genes.inferred)} of ${withCommas(genes.all)} genes`;
    warnings.add(`the annotation lacks ${share}, so their exons were inferred: ${HOW_INFERRED}.`);
  }
}

/** Lists of several samples may have been joined. */
function sumRepeats(junctions: ListedJunction[], warnings: Warnings): ListedJunction[] {
  const groups = groupBy(junctions, ({ start, end, strand }) => `${start} ${end} ${strand}`);
  return Array.from(groups.values(), (repeats) =>
    repeats.reduce((sum, { sequence, start, end, reads, overhangs: [left, right], line }) => {
      const message = `the junction ${sequence}:${start}-${end} is listed again; its counts were added up.`;
      warnings.addOneOf('repeated junctions were added up', message, line);
      const overhangs: [number, number] = [
        Math.max(sum.overhangs[0], left),
        Math.max(sum.overhangs[1], right),
      ];
      return { ...sum, reads: sum.reads + reads, overhangs };
    }),
  );
}
