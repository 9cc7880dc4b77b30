import type { Constraint } from '../../constraints/constraint';
import type { Gene } from '../../graph/gene';
import { topologicalOrder } from '../../graph/order';
import { wholeCounts } from '../../graph/scale';
import { solveGene } from '../../solve/solve-gene';
import { Warnings } from '../text/warnings';
import { asDecimal, asToken, onOneLine } from './escape';
import { numberedGraphOf } from './numbered-graph';
import type { GeneWriter, WriteOptions } from './writer';

/** Catfish stops reading, without a word, at a line that overruns its buffer. */
const LONGEST_LINE = 10_239;

/**
 * Coaster needs a `subpaths` line in every graph and Catfish can read none, so no one file suits both. `graph`
 * loses nothing, and suits Coaster if any gene has a constraint, and else Catfish. The other two always suit one.
 */
export type GraphDialect = 'graph' | 'coaster' | 'catfish';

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

function graphText(gene: Gene, dialect: GraphDialect, options: WriteOptions, warnings: Warnings) {
  const cause =
    gene.problem?.cause ?? (topologicalOrder(gene).length < gene.nodes.length && 'it has a cycle');
  if (cause) return warnings.addOneOf('genes were left out', `gene ${gene.id} was left out: ${cause}.`);
  const { counts, correction } =
    options.balance === false ? { counts: gene.counts, correction: 0 } : flowOf(gene);
  if (correction > 0) {
    const message = `the counts of gene ${gene.id} were changed by ${asDecimal(correction)} in all, to make a flow.`;
    warnings.addOneOf('genes were balanced', message);
  }
  const scale = dialect === 'graph' ? 1 : (wholeCounts({ ...gene, counts })?.scale ?? 1);
  const scaled = (count: number) => asDecimal(dialect === 'graph' ? count : Math.round(count * scale), 14);
  const { names, numbers, edges } = numberedGraphOf(gene, counts, gene.nodeCounts);

  let header = `# graph number = ${gene.number} name = ${onOneLine(gene.id)}`;
  if (correction > 0) header += ` correction = ${asDecimal(correction)}`;
  if (scale > 1) header += ` scale = ${scale}`;
  if (gene.locus || gene.nodes.some((name, node) => name !== String(numbers[node]))) {
    const named = `${header} nodes = ${names.map(asToken).join(' ')}`;
    if (new TextEncoder().encode(named).length <= LONGEST_LINE) header = named;
    else
      warnings.addOneOf(
        'genes lose their node names',
        `gene ${gene.id} loses its node names, which would not fit on one line.`,
      );
  }

  const spell = ({ chains }: Constraint) =>
    chains.map((chain) => chain.map((node) => numbers[node]).join(' ')).join(' | ');
  const demandOf = ({ demand }: Constraint) => (demand === 1 ? '1' : scaled(demand));
  const subpaths = dialect === 'catfish' ? [] : gene.constraints.filter(({ chains }) => chains.length === 1);
  const pairs = dialect === 'graph' ? gene.constraints.filter(({ chains }) => chains.length === 2) : [];
  const lost = gene.constraints.length - subpaths.length - pairs.length;
  if (lost > 0)
    warnings.addOneOf(
      'genes lose constraints',
      `gene ${gene.id} loses ${lost} constraints that this format cannot hold.`,
    );
  if (pairs.length > 0)
    warnings.addOneOf(
      'genes have pairs',
      `gene ${gene.id} has pairs, which only Sluice reads. See the coaster format.`,
    );
  const text = (lines: string[]) => lines.map((line) => `${line}\n`).join('');
  return {
    edges: text([
      header,
      String(names.length),
      ...edges.map(([from, to, count]) => `${from} ${to} ${count === null ? '*' : scaled(count)}`),
    ]),
    constraints: text([
      ...subpaths.map((subpath) => `${spell(subpath)} ${demandOf(subpath)}`),
      ...(pairs.length > 0 ? ['pairs'] : []),
      ...pairs.map((pair) => (pair.demand === 1 ? spell(pair) : `${spell(pair)} | ${demandOf(pair)}`)),
    ]),
  };
}

/** The counts as Sluice would decompose them. Constraints that cannot be met do not stop the balancing. */
function flowOf(gene: Gene): { counts: (number | null)[]; correction: number } {
  let result = solveGene(gene, { method: 'heuristic' });
  if (result.status !== 'optimal' && result.status !== 'feasible') {
    result = solveGene(gene, { method: 'heuristic', ignoreConstraints: true });
  }
  return { counts: result.adjustedCounts ?? gene.counts, correction: result.correction };
}
