import { asReads } from './estimate-labels';
import { asCells } from './escape';
import { genePlacer } from './features';
import type { GeneWriter, WriteOptions } from './writer';

/** A row per transcript and a column per sample, of estimated fragments. An input without reads gives its own counts. */
export function countsWriter(options: WriteOptions = {}): GeneWriter {
  const place = genePlacer(options);
  const names = options.samples?.length ? options.samples.map(({ name }) => name) : ['count'];
  return {
    header: `${asCells(['transcript_id', 'gene_id', ...names])}\n`,
    gene(gene, result) {
      const transcripts = place(gene, result)?.transcripts ?? [];
      const counts = transcripts.map(({ sampleReads, reads, weight }) => sampleReads ?? [reads ?? weight]);
      if (counts.some(({ length }) => length !== names.length)) {
        options.onWarning?.(
          `Gene ${gene.id} is not in the counts, since its transcripts have no estimate for each sample.`,
        );
        return '';
      }
      return transcripts
        .map(({ id, geneId }, row) => `${asCells([id, geneId])}\t${counts[row]!.map(asReads).join('\t')}\n`)
        .join('');
    },
    end: () => [],
  };
}
