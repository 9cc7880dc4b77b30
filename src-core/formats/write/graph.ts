import type { Constraint } from '../../model/constraint';
import { isEstimated, type Gene } from '../../model/gene';
import { topologicalOrder } from '../../graph/order';
import { exonName } from '../../model/exon-name';
import { Warnings } from '../text/warnings';
import { asDecimal, asToken, onOneLine } from './escape';
import { numberedGraphOf, type NumberedGraph } from './numbered-graph';
import type { GeneWriter, WriteOptions } from './writer';
import { writtenFlowOf, type WrittenFlow } from './written-flow';

/** Catfish stops reading, without a word, at a line that overruns its buffer. */
const LONGEST_LINE = 10_239;

/**
 * Coaster needs a `subpaths` line in every graph and Catfish can read none, so no one file suits both. `graph`
 * loses nothing, and has that line if any gene has a constraint. The other two give up what their program cannot take.
 */
export type GraphDialect = 'graph' | 'coaster' | 'catfish';

type Warn = (kind: string, message: string) => undefined;

export function graphWriter(dialect: GraphDialect, options: WriteOptions = {}): GeneWriter {
  const warnings = new Warnings(`${dialect} output`, options.onWarning);
  let ordinal = 0;
  /** Graphs that wait to learn whether they need a `subpaths` line; absent once that is known. */
  let waiting: string[] | undefined = dialect === 'graph' ? [] : undefined;
  return {
    header: '',
    gene(given) {
      const constraints = options.ignoreConstraints
        ? []
        : given.constraints.filter(({ disabled }) => !disabled);
      const gene = { ...given, number: given.number ?? ordinal, constraints };
      ordinal++;
      const graph = graphText(gene, dialect, options, warnings);
      if (!graph) return '';
      if (waiting && graph.constraints === '') return (waiting.push(graph.edges), '');
      const earlier = waiting?.map((edges) => `${edges}subpaths\n`).join('') ?? '';
      waiting = undefined;
      return earlier + graph.edges + (dialect === 'catfish' ? '' : `subpaths\n${graph.constraints}`);
    },
    *end() {
      while (waiting?.length) yield waiting.splice(0, 4096).join('');
      warnings.summarise();
    },
  };
}

/** A gene's lines, or nothing if it cannot be written. */
function graphText(gene: Gene, dialect: GraphDialect, options: WriteOptions, warnings: Warnings) {
  const warn: Warn = (kind, message) =>
    void warnings.addOneOf(`genes ${kind}`, `gene ${gene.id} ${message}.`);
  const cause =
    gene.problem?.cause ?? (topologicalOrder(gene).length < gene.nodes.length && 'it has a cycle');
  if (cause) return warn('were left out', `was left out: ${cause}`);

  const ranges = dialect === 'graph' ? rangesOf(gene) : undefined;
  const flow: WrittenFlow = ranges
    ? { counts: ranges.map(() => null), correction: 0, scale: 1 }
    : writtenFlowOf(gene, { ...options, whole: dialect !== 'graph' });
  if (gene.countRanges && !ranges) {
    if (flow.counts.includes(null))
      return warn('were left out', 'was left out: no flow lies within its intervals');
    warn('lose their intervals', 'loses its intervals, and has one flow within them');
  }
  if (flow.correction > 0 && !isEstimated(gene))
    warn('were balanced', `was balanced: its counts changed by ${asDecimal(flow.correction)} in all`);
  if (flow.scale > 1) warn('were scaled', `has its counts multiplied by ${flow.scale} and rounded`);
  if (
    dialect === 'graph' &&
    !ranges &&
    !flow.counts.every((count) => Number.isInteger(count) && count !== 0)
  ) {
    warn(
      'have counts that are 0 or not whole',
      'has counts that are 0 or not whole. For Coaster or Catfish, use the format of that name',
    );
  }
  const graph = numberedGraphOf(gene, flow.counts, flow.nodeCounts);
  // Catfish stops at an edge that carries nothing.
  const edges = graph.edges.filter(([, , count]) => count !== 0 || dialect !== 'catfish');
  if (edges.length === 0) return warn('were left out', 'was left out: it has no reads');
  const lines = edges.map(([from, to, count, edge = -1]) => {
    const amounts = (ranges?.[edge] ?? [count]).map((each) => (each === null ? '*' : asDecimal(each, 14)));
    return `${from} ${to} ${amounts.join(' ')}\n`;
  });
  return {
    edges: `${headerOf(gene, graph, flow, warn)}\n${graph.names.length}\n${lines.join('')}`,
    constraints: constraintLines(gene, graph, flow.scale, dialect, warn),
  };
}

/** Among intervals, a plain count is one of a single number. */
function rangesOf({ countRanges, counts }: Gene) {
  return countRanges?.map(
    (range, edge) => range ?? (counts[edge] === null ? null : [counts[edge]!, counts[edge]!]),
  );
}

/** Neither program allows a second header line, so the nodes' own names follow the gene's. */
function headerOf(
  gene: Gene,
  { names, numbers }: NumberedGraph,
  { correction, scale }: WrittenFlow,
  warn: Warn,
): string {
  let header = `# graph number = ${gene.number} name = ${onOneLine(gene.id)}`;
  if (correction > 0) header += ` correction = ${asDecimal(correction)}`;
  if (scale > 1) header += ` scale = ${scale}`;
  const { locus } = gene;
  if (!locus && gene.nodes.every((name, node) => name === String(numbers[node]))) return header;
  const spelled = [...names];
  locus?.exons.forEach((exon, node) => {
    if (exon) spelled[numbers[node]!] = exonName(locus.sequence, exon, locus.strands?.[node] ?? locus.strand);
  });
  const named = `${header} nodes = ${spelled.map(asToken).join(' ')}`;
  if (new TextEncoder().encode(named).length <= LONGEST_LINE) return named;
  warn('lose their node names', 'loses its node names and coordinates, which would not fit on one line');
  return header;
}

function constraintLines(
  { constraints }: Gene,
  { numbers }: NumberedGraph,
  scale: number,
  dialect: GraphDialect,
  warn: Warn,
): string {
  const subpaths = constraints.filter(({ chains }) => chains.length === 1 && dialect !== 'catfish');
  const pairs = constraints.filter(({ chains }) => chains.length === 2 && dialect === 'graph');
  const lost = constraints.length - subpaths.length - pairs.length;
  if (lost > 0) warn('lose constraints', `loses ${lost} of its constraints, which this format cannot hold`);
  if (pairs.length > 0)
    warn('have pairs', 'has pairs, which only Sluice reads. For Coaster, use the format of that name');
  const spell = ({ chains }: Constraint) =>
    chains.map((chain) => chain.map((node) => numbers[node]).join(' ')).join(' | ');
  const demandOf = ({ demand }: Constraint) => asDecimal(demand === 1 ? 1 : demand * scale);
  return [
    ...subpaths.map((subpath) => `${spell(subpath)} ${demandOf(subpath)}\n`),
    pairs.length > 0 ? 'pairs\n' : '',
    ...pairs.map((pair) => (pair.demand === 1 ? `${spell(pair)}\n` : `${spell(pair)} | ${demandOf(pair)}\n`)),
  ].join('');
}
