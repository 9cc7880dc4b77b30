import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sluice } from '../setup/command';
import { scratchFolder } from '../setup/scratch';

const graph = (number, name, edges) =>
  `# graph number = ${number} name = ${name}\n${edges.replaceAll(', ', '\n')}\n`;

export const PLAIN = graph(0, 'plain', 's a 90, s b 10, a t 90, b t 10');
export const BUBBLES = graph(1, 'bubbles', 's a 7, s b 3, a m 7, b m 3, m c 7, m d 3, c t 7, d t 3');
export const NOISY = graph(2, 'noisy', 's exon7 10, exon7 t 12');
export const CYCLIC = graph(3, 'cyclic', 's a 1, a b 2, b a 1, b t 1');

/** A folder that holds these files, in which to run the command. */
export function workspace(files: Record<string, string | Uint8Array>) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return {
    folder,
    run: (...args) => sluice(args, { cwd: folder }),
    read: (name) => readFileSync(join(folder, name), 'utf8'),
    list: () => readdirSync(folder).sort(),
  };
}
