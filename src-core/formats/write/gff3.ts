import type { Interval, Strand } from '../../model/gene';
import { spanOf } from '../../model/intervals';
import { codingRows } from './coding-rows';
import { percentEncode } from './escape';
import { featureWriter, transcriptAttributes, type GeneFeatures } from './features';
import type { GeneWriter, WriteOptions } from './writer';

export function gff3Writer(options: WriteOptions = {}): GeneWriter {
  return featureWriter('##gff-version 3\n# Transcripts from Sluice\n', geneRows, options);
}

function geneRows(features: GeneFeatures, options: WriteOptions): string {
  const ids = new Set(features.transcripts.map(({ geneId }) => geneId));
  return Array.from(ids, (id) => rowsOnOneStrand(features, id, options)).join('');
}

function rowsOnOneStrand(features: GeneFeatures, id: string, { cds }: WriteOptions): string {
  const { gene } = features;
  const transcripts = features.transcripts.filter(({ geneId }) => geneId === id);
  const sequence = percentEncode(features.sequence, /[^\w.:^*$@!+?|-]/gu);
  const row = (
    type: string,
    [start, end]: Interval,
    strand: Strand,
    attributes: [string, string][],
    phase: number | '.' = '.',
  ) =>
    `${sequence}\tSluice\t${type}\t${start}\t${end}\t.\t${strand}\t${phase}\t${attributes.map(attribute).join(';')}\n`;
  const span = spanOf(transcripts.map(({ exons }) => spanOf(exons)));
  let text = row('gene', span, transcripts[0]!.strand, [
    ['ID', id],
    ['Name', gene.name ?? gene.id],
  ]);
  for (const transcript of transcripts) {
    const { exons, strand } = transcript;
    text += row('transcript', spanOf(exons), strand, [
      ['ID', transcript.id],
      ['Parent', id],
      ...transcriptAttributes(features, transcript),
    ]);
    for (const exon of exons) text += row('exon', exon, strand, [['Parent', transcript.id]]);
    for (const { type, interval, phase } of cds ? codingRows(gene, transcript, 'gff3') : [])
      text += row(type, interval, strand, [['Parent', transcript.id]], phase);
  }
  return text;
}

/** Quotes need no escape by the specification, but gffread takes them for GTF's. */
function attribute([key, value]: [string, string]): string {
  return `${key}=${percentEncode(value, /[;=&,%"\p{Cc}]/gu)}`;
}
