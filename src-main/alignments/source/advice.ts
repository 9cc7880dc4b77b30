// What to tell the user about a file that cannot be read, with a command that can be pasted into a shell.
import type { AlignmentInput } from './alignment-input';

function quoted(path: string): string {
  const safe = path.startsWith('-') ? `./${path}` : path;
  if (process.platform === 'win32') return /^[\w.:\\/-]+$/.test(safe) ? safe : `"${safe}"`;
  return /^[\w./-]+$/.test(safe) ? safe : `'${safe.replaceAll("'", `'\\''`)}'`;
}

export const isPiped = ({ bytes }: AlignmentInput): boolean => bytes.fraction === undefined;

export const NOT_ALIGNED =
  'the reads are not aligned. Align them to the genome with a splice-aware aligner, such as STAR, HISAT2 or minimap2 -x splice.';

export function sortAdvice(input: AlignmentInput, fault: string): string {
  const remedy = isPiped(input)
    ? 'Pipe it through: samtools sort'
    : `Sort it with: samtools sort -o sorted.bam ${quoted(input.bytes.path)}`;
  return `the ${input.format} is not sorted by coordinate (${fault}). ${remedy}`;
}

export function damageAdvice(input: AlignmentInput, fault: string): string {
  const remedy = isPiped(input)
    ? 'Check that the program before the pipe succeeded, and wrote nothing else to it.'
    : `Copy it again if you can. To save the alignments before the damage: samtools view -b -o rescued.bam ${quoted(input.bytes.path)}`;
  return `the ${input.format} is truncated or damaged (${fault}). ${remedy}`;
}

export function wrongIndexAdvice({ format, bytes }: AlignmentInput, index: string, fault: string): string {
  return (
    `the index ${index} is out of date, or else the ${format} is damaged (${fault}). ` +
    `Delete the index, and run: samtools index ${quoted(bytes.path)}`
  );
}

export function indexAdvice({ bytes }: AlignmentInput, fault: string): string {
  return `${fault}, so the file is read from its start. To open a region at once, run: samtools index ${quoted(bytes.path)}`;
}
