// What to tell the user about a file that cannot be read, with a command that can be pasted into a shell.

function quoted(path: string): string {
  const safe = path.startsWith('-') ? `./${path}` : path;
  if (process.platform === 'win32') return /^[\w.:\\/-]+$/.test(safe) ? safe : `"${safe}"`;
  return /^[\w./-]+$/.test(safe) ? safe : `'${safe.replaceAll("'", `'\\''`)}'`;
}

export function sortAdvice(path: string, fault: string): string {
  return `the BAM is not sorted by coordinate (${fault}). Sort it with: samtools sort -o sorted.bam ${quoted(path)}`;
}

export function damageAdvice(path: string, fault: string): string {
  return (
    `the BAM is truncated or damaged (${fault}). Copy it again if you can. ` +
    `To save the alignments before the damage: samtools view -b -o rescued.bam ${quoted(path)}`
  );
}

export function cramAdvice(path: string): string {
  return `this is a CRAM, and Sluice reads BAM. Convert it with: samtools view -b -T genome.fa -o reads.bam ${quoted(path)}`;
}

export function indexAdvice(path: string, fault: string): string {
  return `${fault}, so the file is read from its start. To open a region at once, run: samtools index ${quoted(path)}`;
}
