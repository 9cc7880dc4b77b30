import { isEstimated } from '../../model/gene';
import { certaintyBasis, unfinishedEstimate } from '../../transcripts/certainty-wording';
import { spanOf } from '../../model/intervals';
import { codingRows } from './coding-rows';
import { asDecimal } from './escape';
import { featureWriter, type GeneFeatures } from './features';
import type { GeneWriter, WriteOptions } from './writer';

/** Blue, grey and orange, which stay apart in every kind of colour blindness. */
const COLOURS = { true: '0,114,178', null: '153,153,153', false: '230,159,0', undefined: '0' };

/** BED12 has no attributes: the score is the share in thousandths, and the colour tells the certainty. */
export function bedWriter(options: WriteOptions = {}): GeneWriter {
  return featureWriter('', geneRows, options);
}

function geneRows(features: GeneFeatures, { cds }: WriteOptions): string {
  const { sequence, transcripts } = features;
  const rows = transcripts.map(({ id, exons, share, strand, certain }) => {
    const [first, end] = spanOf(exons);
    const start = first - 1;
    const sizes = exons.map(([from, to]) => to - from + 1);
    const offsets = exons.map(([from]) => from - first);
    const coding = cds ? codingRows(features.gene, { exons, strand }, 'gff3') : [];
    // An empty thick part says that no coding region is known.
    const cells = [
      sequence,
      start,
      end,
      id,
      Math.round(1000 * share),
      strand,
      (coding[0]?.interval[0] ?? first) - 1,
      coding.at(-1)?.interval[1] ?? start,
      COLOURS[`${certain}`],
    ];
    return `${[...cells, exons.length, sizes.join(), offsets.join()].join('\t')}\n`;
  });
  return [...remarksOn(features)].map((remark) => `# ${remark}.\n`).join('') + rows.join('');
}

function* remarksOn({ id, gene, result, transcripts }: GeneFeatures): Generator<string> {
  if (result.correction > 0 && !isEstimated(gene)) {
    const adjustment = `The counts of ${id} were adjusted by ${asDecimal(result.correction)}`;
    yield [adjustment, certaintyBasis(result)].filter(Boolean).join('. ');
  }
  const unfinished = unfinishedEstimate(gene);
  if (unfinished) yield `The estimate of ${id} did not finish (${unfinished})`;
  for (const { id, uncrossedIntrons = [] } of transcripts) {
    for (const intron of uncrossedIntrons) yield `No read crosses the intron ${intron.join('-')} of ${id}`;
  }
}
