/** What each model for noisy counts promises, checked in whole numbers on the gene as read. */
import { edgesAlong, type Adjacency } from '../graph/adjacency';
import { describeChain, describeEdge } from '../graph/describe';
import { wholeCounts } from '../graph/scale';
import type { ModelReport } from '../model/count-model';
import type { Gene } from '../model/gene';
import type { GeneResult, Transcript } from '../model/result';

/** An edge or a node, with what the input gives it and what the transcripts do, in whole units. */
interface Site {
  name: () => string;
  /** Both are its count, unless it has an interval. */
  low: number;
  high: number;
  load: number;
  slack: number;
}

interface Answer {
  sites: Site[];
  objective: number;
  totalSlack: number;
}

const firstFault = (sites: Site[], isFaulty: (site: Site) => boolean, fault: string) => {
  const site = sites.find(isFaulty);
  return site && `${site.name()} ${fault}`;
};

const MODEL_CHECKS: Record<ModelReport['name'], (answer: Answer) => string | undefined> = {
  fit: () => undefined,
  errors({ sites, objective }) {
    const error = sites.reduce((sum, { low, load }) => sum + Math.abs(low - load), 0);
    return error === objective ? undefined : 'the total error is not the one reported';
  },
  'path-error': ({ sites, objective, totalSlack }) =>
    totalSlack === objective
      ? firstFault(sites, ({ low, load, slack }) => Math.abs(low - load) > slack, 'is beyond the slack')
      : 'the total slack is not the one reported',
  cover: ({ sites }) => firstFault(sites, ({ load }) => load === 0, 'is on no transcript'),
  intervals: ({ sites }) =>
    firstFault(sites, ({ low, high, load }) => load < low || load > high, 'is outside its interval'),
};

/** The whole units per read in which a model's weights are given: those of the input's last decimal place. */
export function scaleOf(gene: Gene): number | undefined {
  const ends = gene.countRanges?.flat() ?? [];
  return wholeCounts({ ...gene, counts: gene.counts.concat(ends) })?.scale;
}

/** The first fault of a result that has a `model`. Its `paths` must be paths of the gene. */
export function modelFault(
  gene: Gene,
  adjacency: Adjacency,
  { status, model }: GeneResult,
  paths: readonly Transcript[],
): string | undefined {
  const { name, k = Infinity, objective = 0, objectiveBound = 0, unexplained = [] } = model!;
  if (paths.length > k) return `there are more than ${k} transcripts`;
  if (objectiveBound > objective || (status === 'optimal' && objectiveBound < objective))
    return `an error of ${objective} is called ${status} with a lower bound of ${objectiveBound}`;
  const cutShort = firstCutShort(gene, paths, name === 'fit');
  if (cutShort) return `${describeChain(gene, cutShort.path)} does not run from a source to a sink`;

  const scale = scaleOf(gene)!;
  const units = (amount: number) => Math.round(amount * scale);
  if (paths.some(({ weight }) => units(weight) / scale !== weight)) return 'a count is finer than the input';
  const siteOf = (name: () => string, low: number | null, high = low): Site | undefined =>
    low === null ? undefined : { name, low: units(low), high: units(high!), load: 0, slack: 0 };
  const edges = gene.counts.map((count, edge) => {
    const [low, high] = gene.countRanges?.[edge] ?? [count, count];
    return siteOf(() => `junction ${describeEdge(gene, edge)}`, low, high);
  });
  const nodes = gene.nodes.map((node, index) =>
    siteOf(() => `exon ${node}`, gene.nodeCounts?.[index] ?? null),
  );
  for (const { path, weight, slack = 0 } of paths) {
    const along = [
      ...edgesAlong(gene, adjacency, path).map((edge) => edges[edge]),
      ...path.map((node) => nodes[node]),
    ];
    for (const site of along.filter((each) => each !== undefined)) {
      site.load += units(weight);
      site.slack += units(slack);
    }
  }
  const missed = [...edges.keys()].filter((edge) => edges[edge]?.load === 0 && edges[edge].low > 0);
  if (String(missed) !== String(unexplained)) return 'the unexplained junctions are not those reported';
  return MODEL_CHECKS[name]({
    sites: [...edges, ...nodes].filter((site) => site !== undefined),
    objective: units(objective),
    totalSlack: paths.reduce((sum, { slack = 0 }) => sum + units(slack), 0),
  });
}

/** An edge leads to its start, or on from its end. Under `fit`, one without reads does not count. */
function firstCutShort({ from, to, counts }: Gene, paths: readonly Transcript[], needsReads: boolean) {
  const isOpen = (_: number, edge: number) => !needsReads || counts[edge] !== 0;
  const [entered, left] = [new Set(to.filter(isOpen)), new Set(from.filter(isOpen))];
  return paths.find(({ path }) => entered.has(path[0]!) || left.has(path.at(-1)!));
}
