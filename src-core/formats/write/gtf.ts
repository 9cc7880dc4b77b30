import type { Interval } from '../../model/gene';
import { spanOf } from '../../model/intervals';
import { codingRows } from './coding-rows';
import { percentEncode } from './escape';
import { featureWriter, transcriptAttributes, type GeneFeatures } from './features';
import type { GeneWriter, WriteOptions } from './writer';

export function gtfWriter(options: WriteOptions = {}): GeneWriter {
  return featureWriter('# Transcripts from Sluice\n', geneRows, options);
}

function geneRows(features: GeneFeatures, { cds }: WriteOptions): string {
  const { sequence } = features;
  let text = '';
  for (const transcript of features.transcripts) {
    const { exons, strand, geneName = features.name } = transcript;
    const name = geneName === undefined ? '' : attribute(['gene_name', geneName]);
    const row = (type: string, [start, end]: Interval, attributes: string, phase: number | '.' = '.') =>
      `${sequence}\tSluice\t${type}\t${start}\t${end}\t.\t${strand}\t${phase}\t${attributes}\n`;
    const ids = `gene_id "${transcript.geneId}"; transcript_id "${transcript.id}";`;
    text += row(
      'transcript',
      spanOf(exons),
      ids + transcriptAttributes(features, transcript).map(attribute).join(''),
    );
    exons.forEach((exon, index) => {
      const number = strand === '-' ? exons.length - index : index + 1;
      text += row('exon', exon, `${ids}${name} exon_number "${number}";`);
    });
    for (const { type, interval, phase } of cds ? codingRows(features.gene, transcript, 'gtf') : [])
      text += row(type, interval, ids + name, phase);
  }
  return text;
}

/** GTF has no escapes of its own, and its readers split at every `;` and quote, so these are written as in GFF3. */
function attribute([key, value]: [string, string]): string {
  return ` ${key} "${percentEncode(value, /[;"\\\p{Cc}]/gu)}";`;
}
