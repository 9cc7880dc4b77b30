import type { Gene, Interval, Strand } from '../../model/gene';
import { isMarkerName } from '../../transcripts/exon-map';
import { parsePosition, positionPastLimit } from '../text/numbers';
import { quote } from '../text/source';
import type { Warnings } from '../text/warnings';

const EXON_NAME = /^(.+):(\d[\d,]*)[-–](\d[\d,]*)(?::([-+.]))?(?:#\d+)?$/;
/** Names of one among several starts or ends. Any other may be an exon whose coordinates were mistyped. */
const MARKS_AN_END = /^(s|t|src|source|sink|start|end|tss|tes|tts|pas|poly[at])?[_.-]?\d*$/i;

/** Gives the gene a locus if its nodes are named like `chr1:1000-1200:+`. Sources and sinks may have any name. */
export function locateByNodeNames(gene: Gene, warnings: Warnings, names = gene.nodes): void {
  const matches = names.map((name) => EXON_NAME.exec(name));
  const named = matches.filter((match) => match !== null);
  if (named.length === 0) return;

  const exons: (Interval | null)[] = [];
  for (const match of matches) {
    const exon = match && ([parsePosition(match[2]!) ?? 0, parsePosition(match[3]!) ?? 0] as Interval);
    if (exon && (exon[0] < 1 || exon[0] > exon[1])) {
      const cause =
        positionPastLimit(match[2]!, match[3]!) ??
        `${quote(match[0])} is no exon: positions start at 1, and the start comes before the end`;
      gene.problem ??= { cause, line: gene.line };
      return;
    }
    exons.push(exon);
  }

  const sequences = new Set(named.map((match) => match[1]!));
  const strands = new Set(named.map((match) => match[4]).filter((mark) => mark === '+' || mark === '-'));
  const steps = gene.from.map((from, e) => direction(exons[from], exons[gene.to[e]!]));
  const directions = new Set(steps);
  const obstacle =
    (sequences.size > 1 && 'its exons lie on several sequences') ||
    (directions.has('overlap') && 'a junction joins two exons that overlap') ||
    turningExon(gene, names, steps) ||
    unplacedNode(gene, names, exons);
  if (obstacle) {
    const message = `gene ${gene.id} gets schematic coordinates, because ${obstacle}.`;
    warnings.addOneOf('genes get schematic coordinates', message, gene.line);
    return;
  }
  const doubtful = names.find(
    (name, node) => !exons[node] && !MARKS_AN_END.test(name) && !isMarkerName(name),
  );
  if (doubtful !== undefined) {
    const message = `in gene ${gene.id}, ${quote(doubtful)} is not written like chr1:1000-1200, so it only marks an end, and is no exon.`;
    warnings.addOneOf('genes have an end without coordinates', message, gene.line);
  }
  const runsBackwards = directions.has('down') && !directions.has('up');
  const [strand = runsBackwards ? '-' : '.'] = strands;
  gene.locus = { sequence: named[0]![1]!, strand: strands.size > 1 ? '.' : strand, exons };
  if (strands.size > 1) gene.locus.strands = matches.map((match) => (match?.[4] ?? '.') as Strand);
}

type Direction = 'up' | 'down' | 'overlap' | undefined;

function direction(from?: Interval | null, to?: Interval | null): Direction {
  if (!from || !to || from === to) return undefined;
  if (from[1] < to[0]) return 'up';
  return to[1] < from[0] ? 'down' : 'overlap';
}

/** Exports list exons in ascending order, which would reorder or fuse those of a path that doubles back. */
function turningExon({ from, to }: Gene, names: string[], steps: Direction[]): string | undefined {
  const reached = { up: new Set<number>(), down: new Set<number>() };
  steps.forEach((step, edge) => (step === 'up' || step === 'down') && reached[step].add(to[edge]!));
  const node = from.find(
    (tail, edge) =>
      (steps[edge] === 'up' && reached.down.has(tail)) || (steps[edge] === 'down' && reached.up.has(tail)),
  );
  return node === undefined ? undefined : `its paths turn back along the genome at ${quote(names[node]!)}`;
}

function unplacedNode(gene: Gene, names: string[], exons: (Interval | null)[]): string | undefined {
  const tails = new Set(gene.from);
  const heads = new Set(gene.to);
  // `sluice convert` joins several starts to a source of its own, and several ends to a sink.
  const afterInner = new Set(
    gene.to.filter((_, edge) => exons[gene.from[edge]!] || heads.has(gene.from[edge]!)),
  );
  const beforeInner = new Set(
    gene.from.filter((_, edge) => exons[gene.to[edge]!] || tails.has(gene.to[edge]!)),
  );
  const isInner = (name: string, node: number) =>
    MARKS_AN_END.test(name)
      ? afterInner.has(node) && beforeInner.has(node)
      : tails.has(node) && heads.has(node);
  const name = names.find((name, node) => !exons[node] && !isMarkerName(name) && isInner(name, node));
  return name && `its node ${quote(name)} has no coordinates`;
}
