const LINE_LETTERS = 70;

/** A record of FASTA. The notes follow the ID as `key=value`, each as one word. */
export function fastaRecord(id: string, notes: Record<string, string | undefined>, letters: string): string {
  const words = Object.entries(notes).flatMap(([key, value]) => (value ? `${key}=${value}` : []));
  let text = `>${[id, ...words].map((word) => word.replace(/[\s\p{Cc}]/gu, '_')).join(' ')}\n`;
  for (let at = 0; at < letters.length; at += LINE_LETTERS)
    text += `${letters.slice(at, at + LINE_LETTERS)}\n`;
  return text;
}

/** For each junction of a transcript with these exon sequences, the number of the base before it. */
export function junctionPlaces(exons: readonly string[]): string {
  let bases = 0;
  return exons
    .slice(0, -1)
    .map(({ length }) => (bases += length))
    .join();
}
