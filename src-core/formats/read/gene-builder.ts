import type { Constraint } from '../../model/constraint';
import type { Gene, GeneProblem, Interval } from '../../model/gene';
import { LIMITS, TOO_MANY_EDGES } from '../text/limits';
import type { Warnings } from '../text/warnings';
import { resolveConstraint, type NamedConstraint } from './named-constraint';
import { locateByNodeNames } from './node-locus';

/** Nodes named by a whole number below this are found in an array, which is much quicker than a map. */
export const NUMBERED_NODES = 1 << 16;

export type GeneHeading = Pick<Gene, 'id' | 'number' | 'line'>;

/** Collects the nodes, edges and constraints of one gene after another, and reuses its tables between them. */
export class GeneBuilder {
  /** One more than the index of the node with this number; 0 if the gene has none. */
  private readonly numbered = new Int32Array(NUMBERED_NODES);
  private readonly numberNames: string[] = [];
  private readonly named = new Map<string, number>();
  /** Per node, its number or else its name. */
  private readonly labels: (number | string)[] = [];
  private nodeCount = 0;
  private highestNumber = -1;
  private readonly from: number[] = [];
  private readonly to: number[] = [];
  private readonly counts: (number | null)[] = [];
  private edgeCount = 0;
  private ranges: Map<number, Interval> | undefined;
  private nodeCounts: Map<number, number> | undefined;
  private constraints: NamedConstraint[] = [];
  private problem: GeneProblem | undefined;
  private scratch = new Int32Array(1024);

  constructor(private readonly warnings: Warnings) {}

  get isEmpty(): boolean {
    return this.nodeCount === 0 && !this.problem;
  }

  /** Past the limit, the rest of the gene should be skipped. */
  get isTooLarge(): boolean {
    return (
      Math.max(this.edgeCount, this.constraints.length, this.nodeCounts?.size ?? 0) > LIMITS.edgesPerGene
    );
  }

  numberedNode(number: number): number {
    const known = this.numbered[number]!;
    if (known > 0) return known - 1;
    if (number > this.highestNumber) this.highestNumber = number;
    this.labels[this.nodeCount] = number;
    return (this.numbered[number] = ++this.nodeCount) - 1;
  }

  node(name: string): number {
    if (/^(0|[1-9]\d{0,4})$/.test(name) && Number(name) < NUMBERED_NODES)
      return this.numberedNode(Number(name));
    let node = this.named.get(name);
    if (node === undefined) {
      this.named.set(name, (node = this.nodeCount++));
      this.labels[node] = name;
    }
    return node;
  }

  addEdge(from: number, to: number, count: number | null): void {
    const edge = this.edgeCount++;
    this.from[edge] = from;
    this.to[edge] = to;
    this.counts[edge] = count;
  }

  /** Either end may be the sentence that says why it is no count. */
  addInterval(from: number, to: number, low: number | string, high: number | string, line: number): void {
    if (typeof low === 'string') return this.fail(low, line);
    if (typeof high === 'string') return this.fail(high, line);
    if (low > high)
      return this.fail(`the interval ${low} to ${high} falls; its low end must come first`, line);
    (this.ranges ??= new Map()).set(this.edgeCount, [low, high]);
    this.addEdge(from, to, null);
  }

  setNodeCount(node: number, count: number, line: number): void {
    this.nodeCounts ??= new Map();
    if (this.nodeCounts.has(node)) this.fail(`node ${this.labels[node]} has two counts`, line);
    this.nodeCounts.set(node, count);
  }

  addConstraint(constraint: NamedConstraint): void {
    this.constraints.push(constraint);
  }

  /** Marks the gene as unusable. The first cause stands. */
  fail(cause: string, line?: number): void {
    this.problem ??= { cause, line };
  }

  /** Returns the gene, and starts the next. */
  finish({ id, number, line }: GeneHeading): Gene {
    if (this.isTooLarge) {
      this.numbered.fill(0);
      this.reset();
      this.fail(TOO_MANY_EDGES, line);
    }
    const { nodeCount, edgeCount } = this;
    const rank = this.rankNodes();
    const nodes = new Array<string>(nodeCount);
    for (let node = 0; node < nodeCount; node++) {
      const label = this.labels[node]!;
      if (typeof label === 'number') this.numbered[label] = 0;
      nodes[rank[node]!] = typeof label === 'number' ? (this.numberNames[label] ??= String(label)) : label;
    }
    const from = this.from.slice(0, edgeCount);
    const to = this.to.slice(0, edgeCount);
    for (let edge = 0; edge < edgeCount; edge++) {
      from[edge] = rank[from[edge]!]!;
      to[edge] = rank[to[edge]!]!;
    }
    const counts = this.counts.slice(0, edgeCount);
    const gene: Gene = { id, line, nodes, from, to, counts, constraints: [] };
    if (number !== undefined) gene.number = number;
    if (this.nodeCounts) {
      gene.nodeCounts = nodes.map(() => null);
      for (const [node, count] of this.nodeCounts) gene.nodeCounts[rank[node]!] = count;
    }
    if (this.ranges) this.addRanges(gene, this.ranges);
    if (this.hasRepeatedEdge(gene)) sumRepeatedEdges(gene, this.warnings);
    if (this.constraints.length > 0) gene.constraints = this.resolveConstraints(nodes);
    if (nodeCount === 0) this.fail('it has no junctions', line);
    if (this.problem) gene.problem = this.problem;
    if (this.named.size > 0) locateByNodeNames(gene, this.warnings);
    this.reset();
    return gene;
  }

  private reset(): void {
    if (this.named.size > 0) this.named.clear();
    if (this.constraints.length > 0) this.constraints = [];
    this.nodeCount = this.edgeCount = 0;
    this.highestNumber = -1;
    this.ranges = this.nodeCounts = this.problem = undefined;
  }

  /** A row such as `0 1 1 200` among plain counts is more often a slip than an interval. */
  private addRanges(gene: Gene, ranges: Map<number, Interval>): void {
    gene.countRanges = gene.counts.map((_, edge) => ranges.get(edge) ?? null);
    if (gene.counts.every((count) => count === null)) return;
    const [edge, [low, high]] = [...ranges][0]!;
    const junction = `${gene.nodes[gene.from[edge]!]} → ${gene.nodes[gene.to[edge]!]}`;
    const message = `gene ${gene.id} has both counts and intervals, such as ${low} to ${high} for ${junction}. Its counts must then hold exactly.`;
    this.warnings.addOneOf('genes have both counts and intervals', message, gene.line);
  }

  /** Numbered nodes go in order of their numbers, which is usually that of the genome. Names stay as met. */
  private rankNodes(): readonly number[] {
    const labels = this.labels as number[];
    if (this.named.size === 0 && this.highestNumber === this.nodeCount - 1) return labels;
    const order = Array.from({ length: this.nodeCount }, (_, node) => node);
    if (order.every((node) => Number.isInteger(Number(labels[node])))) {
      order.sort((a, b) => labels[a]! - labels[b]!);
    }
    const rank = order.slice();
    order.forEach((node, position) => (rank[node] = position));
    return rank;
  }

  /** Threads each node's outgoing edges into a list, and marks where they lead: linear, with no allocation. */
  private hasRepeatedEdge({ nodes, from, to }: Gene): boolean {
    const lastTail = nodes.length;
    const nextEdge = 2 * nodes.length;
    if (this.scratch.length < nextEdge + from.length) this.scratch = new Int32Array(nextEdge + from.length);
    const table = this.scratch;
    for (let i = 0; i < nextEdge; i++) table[i] = -1;
    for (let edge = 0; edge < from.length; edge++) {
      table[nextEdge + edge] = table[from[edge]!]!;
      table[from[edge]!] = edge;
    }
    for (let node = 0; node < nodes.length; node++) {
      for (let edge = table[node]!; edge >= 0; edge = table[nextEdge + edge]!) {
        if (table[lastTail + to[edge]!] === node) return true;
        table[lastTail + to[edge]!] = node;
      }
    }
    return false;
  }

  private resolveConstraints(nodes: string[]): Constraint[] {
    const index = new Map(nodes.map((name, node) => [name, node]));
    return this.constraints.flatMap((named) => {
      const constraint = resolveConstraint(named, index);
      if (typeof constraint !== 'string') return [constraint];
      this.fail(constraint, named.line);
      return [];
    });
  }
}

function sumRepeatedEdges(gene: Gene, warnings: Warnings): void {
  const { nodes, from, to, counts, countRanges } = gene;
  const ranges: (Interval | null)[] = [];
  if (countRanges) gene.countRanges = ranges;
  const firsts = new Map<number, number>();
  [gene.from, gene.to, gene.counts] = [[], [], []];
  counts.forEach((count, edge) => {
    const key = from[edge]! * nodes.length + to[edge]!;
    const first = firsts.get(key);
    if (first === undefined) {
      firsts.set(key, gene.from.length);
      gene.from.push(from[edge]!);
      gene.to.push(to[edge]!);
      gene.counts.push(count);
      ranges.push(countRanges?.[edge] ?? null);
      return;
    }
    if (count !== null) gene.counts[first] = (gene.counts[first] ?? 0) + count;
    if (ranges[first] ?? countRanges?.[edge]) {
      const sumAt = (end: 0 | 1) =>
        (ranges[first]?.[end] ?? 0) + (countRanges![edge]?.[end] ?? 0) + (gene.counts[first] ?? 0);
      ranges[first] = [sumAt(0), sumAt(1)];
      gene.counts[first] = null;
    }
    const junction = `${nodes[from[edge]!]} → ${nodes[to[edge]!]}`;
    const message = `gene ${gene.id} lists the junction ${junction} again; its counts were added up.`;
    warnings.addOneOf('repeated junctions were added up', message, gene.line);
  });
}
