// Writes example.graph, whose genes are all simulated: npx tsx examples/make-example-graph.ts
import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';

/** Exons are numbered from 1 in the order of transcription. */
type Chain = number[];

interface Design {
  id: string;
  about: string;
  strand: '+' | '-';
  transcripts: [count: number, exons: Chain][];
  subpaths?: [exons: Chain, demand: number][];
  pairs?: [Chain, Chain][];
  /** Each junction's count is off by up to this fraction. */
  noise?: number;
}

const range = (first: number, last: number, ...skipped: number[]): Chain =>
  Array.from({ length: last - first + 1 }, (_, i) => first + i).filter((exon) => !skipped.includes(exon));

// prettier-ignore
const DESIGNED: Design[] = [
  { id: 'SIM-SHOWCASE', about: 'skipped exons, two first exons and two last exons', strand: '+',
    transcripts: [[412, range(1, 10, 2, 6)], [187, range(2, 10, 5)], [96, range(1, 11, 2, 4, 6, 10)],
      [41, range(2, 10, 6, 8)]],
    subpaths: [[[2, 3, 4, 6], 1], [[1, 3, 5, 7], 1], [[5, 7, 9, 10], 1]] },
  { id: 'SIM-SMALL', about: 'three exons, the middle one sometimes skipped', strand: '+',
    transcripts: [[120, [1, 2, 3]], [45, [1, 3]]] },
  { id: 'SIM-TIE', about: 'two decompositions tie, and one read would settle it', strand: '+',
    transcripts: [[50, [1, 2, 3, 4, 5]], [50, [1, 3, 5]]] },
  { id: 'SIM-CLASH', about: 'two constraints need two reads on a junction that has one', strand: '-',
    transcripts: [[1, [1, 2, 3, 4, 5]], [30, [1, 3, 5]], [12, [1, 3, 4, 5]]],
    subpaths: [[[2, 3, 4], 1], [[2, 3, 5], 1]] },
  { id: 'SIM-NOISY', about: 'counts that are no flow, and must be balanced', strand: '-', noise: 0.08,
    transcripts: [[240, range(1, 7)], [90, range(1, 7, 3)], [35, range(1, 7, 5, 6)]],
    subpaths: [[[2, 4, 5], 1]] },
  { id: 'SIM-DEMAND', about: 'a demand of 25 reads calls for a third transcript', strand: '+',
    transcripts: [[30, [1, 2, 3, 5]], [40, [1, 2, 3, 4, 5]], [30, [1, 3, 4, 5]]],
    subpaths: [[[2, 3, 5], 25]] },
  { id: 'SIM-PAIR', about: 'paired reads link two junctions that lie far apart', strand: '-',
    transcripts: [[60, range(1, 8, 7)], [60, range(1, 8, 2)]],
    pairs: [[[1, 2], [6, 8]]] },
  { id: 'SIM-LONG', about: 'sixty exons', strand: '-',
    transcripts: [[310, range(1, 60, 12, 47)], [145, range(1, 60, 5, 23, 24, 25, 47)],
      [72, range(1, 60, 12, 33, 54)], [38, range(1, 60, 18, 38, 39, 40, 41, 47)], [17, range(28, 60, 33, 47, 57)]],
    subpaths: [[[22, 26, 27], 1], [[37, 42, 43], 1]] },
];

/** The Lehmer generator of Park and Miller. Returns whole numbers from `least` to `most`. */
function seededDice(seed: number) {
  return (least: number, most: number) => least + ((seed = (seed * 48271) % 0x7fffffff) % (most - least + 1));
}
type Dice = ReturnType<typeof seededDice>;

function ordinaryGene(number: number, roll: Dice): Design {
  const exons = roll(4, 18);
  const chains = new Map<string, Chain>();
  for (let tries = roll(1, 6); tries > 0; tries--) {
    const skipped = Array.from({ length: chains.size && roll(1, 3) }, () => roll(2, exons - 1));
    const chain = range(chains.size > 0 && roll(1, 6) === 1 ? 2 : 1, exons, ...skipped);
    if (chain.length > 1) chains.set(chain.join(), chain);
  }
  const transcripts = [...chains.values()].map((chain, rank): [number, Chain] => [
    Math.ceil(roll(40, 900) / (rank + 1) ** 1.5),
    chain,
  ]);
  const subpaths = transcripts.slice(1, 4).flatMap(([, chain]): [Chain, number][] => {
    const skip = chain.findIndex((exon, i) => chain[i + 1]! > exon + 1);
    const read = chain.slice(Math.max(0, skip - 1), skip + 3);
    return read.length >= 3 ? [[read, 1]] : [];
  });
  const id = `SIM-${String(number).padStart(2, '0')}`;
  return { id, about: 'drawn at random', strand: roll(0, 1) ? '+' : '-', transcripts, subpaths };
}

/** Many unrelated counts, mixed anew in every cluster of exons, leave the search no bound to meet. */
function hardGene(roll: Dice): Design {
  const [clusters, choices] = [12, 4];
  const shared = (cluster: number) => cluster * (choices + 1) + 1;
  const transcripts = range(1, 36).map((): [number, Chain] => {
    const chain = range(0, clusters - 1).flatMap((i) => [shared(i), shared(i) + roll(1, choices)]);
    return [roll(200, 9000), [...chain, shared(clusters)]];
  });
  return { id: 'SIM-HARD', about: 'too hard to prove in minutes', strand: '+', transcripts };
}

function graphText(design: Design, number: number, roll: Dice): string {
  const { id, about, strand, transcripts, subpaths = [], pairs = [], noise = 0 } = design;
  const last = Math.max(...transcripts.flatMap(([, chain]) => chain));
  let position = 250_000 * (Math.floor(number / 3) + 1) + roll(0, 50_000);
  const names = range(1, last).map((place) => {
    const start = position;
    const end = start + (place === 1 || place === last ? roll(220, 640) : roll(70, 210));
    position = end + roll(300, 2400);
    return `sim${(number % 3) + 1}:${start}-${end}:${strand}`;
  });
  if (strand === '-') names.reverse();
  const spell = (chain: Chain) => chain.map((exon) => names[exon - 1]).join(' ');

  const counts = new Map<string, number>();
  for (const [count, chain] of transcripts) {
    const stops = ['start', ...spell(chain).split(' '), 'end'];
    for (let i = 1; i < stops.length; i++) {
      const edge = `${stops[i - 1]} ${stops[i]}`;
      counts.set(edge, (counts.get(edge) ?? 0) + count);
    }
  }
  const observed = (count: number) => Math.round(count * (1 + (noise * roll(-100, 100)) / 100));
  const section = (title: string, lines: string[]) => (lines.length > 0 ? [title, ...lines] : []);
  return [
    `# graph number = ${number} (simulated: ${about}) name = ${id}`,
    new Set(transcripts.flatMap(([, chain]) => chain)).size + 2,
    ...Array.from(counts, ([edge, count]) => `${edge} ${observed(count)}`),
    ...section(
      'subpaths',
      subpaths.map(([chain, demand]) => `${spell(chain)} ${demand}`),
    ),
    ...section(
      'pairs',
      pairs.map((pair) => pair.map(spell).join(' | ')),
    ),
    '',
  ].join('\n');
}

export function exampleGraphText(): string {
  const roll = seededDice(20_220_131);
  const designs = [...DESIGNED, ...range(1, 27).map((number) => ordinaryGene(number, roll)), hardGene(roll)];
  return designs.map((design, number) => graphText(design, number, roll)).join('');
}

if (import.meta.url === pathToFileURL(process.argv[1] ?? '').href) {
  writeFileSync(new URL('example.graph', import.meta.url), exampleGraphText());
}
