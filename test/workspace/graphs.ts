import { readFileSync } from 'node:fs';

export const EXAMPLE = new URL('../../examples/example.graph', import.meta.url);

/** Two bubbles whose arms all carry `count`, so that two decompositions tie. */
export const tie = (name, count = 5) =>
  `# graph number = 0 name = ${name}\n7\n` +
  ['s a', 's b', 'a m', 'b m', 'm c', 'm d', 'c t', 'd t'].map((edge) => `${edge} ${count}\n`).join('');

/** Transcripts of 90 and 10 reads. */
export const skip = (name) => `# graph number = 0 name = ${name}\n3\ns a 90\na t 90\ns t 10\n`;

export const many = (count) => Array.from({ length: count }, (_, i) => tie(`G${i}`, 2 + (i % 97))).join('');

/** The example's last gene, whose exact search takes minutes. */
export const hard = () => /^#.*name = SIM-HARD[^]*/m.exec(readFileSync(EXAMPLE, 'utf8'))[0];

export const chain = (gene, names) => ({
  chains: [names.split(' ').map((name) => gene.nodes.indexOf(name))],
  demand: 1,
});

export const pathsOf = ({ gene, result }) =>
  result.transcripts.map(({ path }) => path.map((node) => gene.nodes[node]).join(' ')).sort();
