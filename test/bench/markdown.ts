/** Prints a table that can be pasted into the docs. */
export function printTable(title: string, header: string[], rows: string[][]) {
  const lines = [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n### ${title}\n\n${lines.join('\n')}`);
}
