import type { Chain } from '../../../src-core/model/constraint';
import { nodeLabels } from '../../../src-core/figure/gene/names';
import { adjacencyOf, edgesAlong } from '../../../src-core/graph/adjacency';
import type { Gene } from '../../../src-core/model/gene';
import { asOtherEnd, chainLabels, readingOrder } from './reading-order';

export type ParsedChain = { chain: Chain } | { problem: string };

/** Finds a node by the label on its box or, failing that, by its name in the input. */
function nodesByName(gene: Gene): Map<string, number> {
  return new Map([gene.nodes, nodeLabels(gene)].flatMap((names) => names.map((name, node) => [name, node])));
}

/** Text that `parseChain` reads back as the same chain. */
export function formatChain(gene: Gene, chain: Chain): string {
  const labels = nodeLabels(gene);
  const isShared = (label: string) => labels.indexOf(label) !== labels.lastIndexOf(label);
  const nodes = readingOrder(gene, chain);
  return chainLabels(gene, chain)
    .map((label, at) => (isShared(label) ? gene.nodes[nodes[at]!] : label))
    .join(' → ');
}

/** From the surest separator to the least sure, since a name may hold a space, a comma or a hyphen. */
const SEPARATORS = [/→/, /->|>/, /\s+/, /[,;]/, /[-–]/];

function splitNames(text: string, isName: (text: string) => boolean, depth = 0): string[] {
  const piece = text.trim();
  if (piece === '') return [];
  const separator = SEPARATORS[depth];
  if (isName(piece) || !separator) return [piece];
  const names = piece.split(separator).flatMap((part) => splitNames(part, isName, depth + 1));
  // An unknown word with a hyphen in it is more likely one misspelt name than several.
  return depth === SEPARATORS.length - 1 && names.length > 1 && !names.some(isName) ? [piece] : names;
}

/** Reads exon names such as `1 3 4` or `1 → 3 → 4`, in either direction. */
export function parseChain(gene: Gene, text: string): ParsedChain {
  const nodes = nodesByName(gene);
  const names = splitNames(text, (name) => nodes.has(name));
  const unknown = names.find((name) => !nodes.has(name));
  if (unknown !== undefined) return { problem: `This gene has no exon “${unknown}”.` };
  const turned = followNames(gene, names.map(asOtherEnd), nodes);
  const isMeant = 'chain' in turned && chainLabels(gene, turned.chain).join() === names.join();
  return isMeant ? turned : followNames(gene, names, nodes);
}

function followNames(gene: Gene, names: string[], nodes: Map<string, number>): ParsedChain {
  const chain = names.map((name) => nodes.get(name) ?? -1);
  const adjacency = adjacencyOf(gene);
  const forwards = edgesAlong(gene, adjacency, chain);
  if (!forwards.includes(-1)) return { chain };
  const backwards = edgesAlong(gene, adjacency, chain.toReversed()).reverse();
  if (!backwards.includes(-1)) return { chain: chain.toReversed() };
  const gap = Math.max(forwards.indexOf(-1), backwards.indexOf(-1));
  return { problem: `No junction leads from ${names[gap]} to ${names[gap + 1]}.` };
}
