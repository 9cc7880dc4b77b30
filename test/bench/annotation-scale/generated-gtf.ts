/**
 * At least `rows` rows of GTF, a gene at a time. As in Ensembl's human annotation, three million rows hold
 * about 60,000 genes and 250,000 transcripts, and a third of the rows are CDS. The same on every run.
 */
export function* generatedGtf(rows: number): Generator<string> {
  let seed = 1;
  const roll = (most: number) => (seed = (seed * 48271) % 0x7fffffff) % (most + 1);
  const padded = (number: number) => String(number).padStart(11, '0');
  let transcripts = 0;
  for (let gene = 0, written = 0; written < rows; gene++) {
    const origin = 1 + (gene % 2500) * 80_000;
    const strand = roll(1) ? '+' : '-';
    const geneTags = `gene_id "SIMG${padded(gene)}"; gene_version "3";`;
    const nameTags = `gene_name "SIM${gene}"; gene_source "simulated"; gene_biotype "protein_coding";`;
    const row = (type: string, start: number, end: number, tags: string) => {
      written++;
      return `${1 + Math.floor(gene / 2500)}\tsimulated\t${type}\t${start}\t${end}\t.\t${strand}\t.\t${tags}\n`;
    };
    const places = 2 + roll(13);
    let text = row('gene', origin, origin + 3000 * places, `${geneTags} ${nameTags}`);
    for (let left = 1 + roll(6); left > 0; left--) {
      const id = `SIMT${padded(transcripts++)}`;
      const tags = `${geneTags} transcript_id "${id}"; transcript_version "1"; ${nameTags} transcript_name "${id}-201"; transcript_source "simulated"; transcript_biotype "protein_coding"; tag "basic"; transcript_support_level "1";`;
      const exons = Array.from({ length: places }, (_, place) => origin + 3000 * place)
        .filter((_, place) => place === 0 || roll(5) > 0)
        .map((start) => [start, start + (roll(9) ? 150 : 180 + 30 * roll(2))] as const);
      text += row('transcript', origin, exons.at(-1)![1], `${tags} TPM "${(1 + roll(99_999)) / 100}";`);
      for (const [index, [start, end]] of exons.entries()) {
        text += row('exon', start, end, `${tags} exon_number "${index + 1}";`);
        if (roll(4) > 1) text += row('CDS', start, end, `${tags} protein_id "${id}p";`);
      }
    }
    yield text;
  }
}
