import { fileOf } from '../alignments/made-sam';

/** A GTF of one gene on `chr1`, with exons written as `reads` takes them. */
export function annotationOf(transcripts: Record<string, string>, strand = '+') {
  const rows = Object.entries(transcripts).flatMap(([id, exons]) =>
    exons
      .split(' ')
      .map(
        (exon) =>
          `chr1\tt\texon\t${exon.replace('-', '\t')}\t.\t${strand}\t.\tgene_id "G"; transcript_id "${id}";\n`,
      ),
  );
  return fileOf(rows.join(''), 'reference.gtf');
}

/** A FASTA of `chr1` that is all C, apart from the bases given by their first position. */
export function genomeOf(length: number, parts: Record<number, string>) {
  const bases = Array(length).fill('C');
  for (const [start, part] of Object.entries(parts)) bases.splice(Number(start) - 1, part.length, ...part);
  return fileOf(`>chr1\n${bases.join('')}\n`, 'genome.fa');
}
