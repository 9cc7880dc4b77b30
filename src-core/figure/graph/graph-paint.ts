import type { Chain } from '../../model/constraint';
import type { Gene } from '../../model/gene';
import { sharedBases } from '../../model/intervals';
import { findCycle, topologicalOrder } from '../../graph/order';
import { nextSteps } from '../gene/chain-picking';
import { DISTINCT_COLOURS } from '../gene/colours';
import {
  colourOfTranscript,
  reportedTranscripts,
  shownTranscripts,
  type GeneItem,
  type GeneView,
} from '../gene/gene-view';
import { abut, mapGene } from '../gene/gene-map';
import { intervalOfItem } from '../gene/item-facts';
import type { EventForm } from '../gene/lit-event';
import { transcriptLabel } from '../gene/names';
import { mix, type Palette } from '../drawing/palette';

export interface Tone {
  colour: string;
  /** Lit things are drawn on top and labelled first; faded ones last. */
  emphasis: 'lit' | 'plain' | 'faded';
}

/** The colour of every node and edge, and the key to those colours. */
export interface GraphPaint {
  nodes: Tone[];
  edges: Tone[];
  key: { colours: string[]; text: string }[];
}

/** Finds the edges along chains of one gene. */
export function edgeFinder(gene: Gene): (chain: readonly number[]) => number[] {
  const size = gene.nodes.length;
  const edges = new Map(gene.from.map((from, edge) => [from * size + gene.to[edge]!, edge]));
  return (chain) => chain.slice(1).flatMap((node, i) => edges.get(chain[i]! * size + node) ?? []);
}

/** The chains that the user points at, which outshine any chosen transcript. */
export function pointedChains(view: GeneView): Chain[] {
  return [...(view.gene.constraints[view.litConstraint ?? -1]?.chains ?? []), ...(view.litChains ?? [])];
}

/** With more edges than this, single arcs are hard to follow without help. */
const CROWDED = 120;

/** `item` is the chosen exon or junction. */
export function paintGraph(view: GeneView, palette: Palette, item: GeneItem | null = null): GraphPaint {
  const { gene } = view;
  const edgesOf = edgeFinder(gene);
  const transcripts = shownTranscripts(view);
  const faded: Tone = { colour: palette.faded, emphasis: 'faded' };
  const paint: GraphPaint = {
    nodes: gene.nodes.map(() => faded),
    edges: gene.from.map(() => faded),
    key: [],
  };

  /** Gives each chain its own tone, and what two or more have in common the shared ones. */
  function colourChains(chains: (readonly number[])[], tones: Tone[], shared: { node: Tone; edge: Tone }) {
    chains.forEach((chain, index) => {
      for (const node of chain) paint.nodes[node] = paint.nodes[node] === faded ? tones[index]! : shared.node;
      for (const edge of edgesOf(chain)) {
        paint.edges[edge] = paint.edges[edge] === faded ? tones[index]! : shared.edge;
      }
    });
  }
  const lit = (colour: string): Tone => ({ colour, emphasis: 'lit' });
  const plain = (colour: string): Tone => ({ colour, emphasis: 'plain' });
  const both = (tone: Tone) => ({ node: tone, edge: tone });
  const neutral = { node: plain(palette.exon), edge: plain(palette.junction) };
  const crowded = gene.from.length > CROWDED;
  const pointed = pointedChains(view);
  const chosen = (view.chosen ?? []).filter((index) => transcripts[index]);

  if (view.draft) {
    const { draft } = view;
    const offered = plain(mix(palette.accent, palette.surface, 0.55));
    for (const node of nextSteps(gene, draft)) paint.nodes[node] = offered;
    gene.from.forEach((from, edge) => {
      if (draft.length === 0) paint.edges[edge] = neutral.edge;
      else if (from === draft.at(-1) || gene.to[edge] === draft[0]) paint.edges[edge] = offered;
    });
    colourChains([draft], [lit(palette.accent)], both(lit(palette.accent)));
    paint.key.push(
      { colours: [palette.accent], text: 'picked' },
      { colours: [offered.colour], text: 'on offer' },
    );
  } else if (pointed.length > 0) {
    const tone = lit(palette.text);
    colourChains(pointed, Array<Tone>(pointed.length).fill(tone), both(tone));
  } else if (view.litEvent) {
    // Neither may pass for a transcript's colour.
    const colours = [palette.text, palette.tie];
    view.litEvent.forEach((form, index) => {
      paintForm(view, form, lit(colours[index]!), neutral.edge, paint);
      paint.key.push({ colours: [colours[index]!], text: form.name });
    });
  } else if (chosen.length > 0) {
    const colours = chosen.map((index) => colourOfTranscript(view, index));
    // Colours repeat in a gene of many transcripts, and a comparison needs two.
    if (colours[1] === colours[0]) colours[1] = palette.tie;
    const paths = chosen.map((index) => transcripts[index]!.path);
    colourChains(paths, colours.map(lit), both(plain(palette.shared)));
    chosen.forEach((index, i) => {
      paint.key.push({
        colours: [colours[i]!],
        text: transcriptLabel(index) + (chosen.length > 1 ? ' only' : ''),
      });
    });
    if (chosen.length > 1) paint.key.push({ colours: [palette.shared], text: 'both' });
  } else if (crowded && item?.kind === 'exon') {
    const around = gene.from
      .map((from, edge) => [from, gene.to[edge]!])
      .filter((ends) => ends.includes(item.node));
    colourChains(around, Array<Tone>(around.length).fill(lit(palette.accent)), both(lit(palette.accent)));
    paint.key.push({ colours: [palette.accent], text: 'joined to the chosen exon' });
  } else if (transcripts.length > 0) {
    // Candidates colour the graph only when they are chosen, or are all that there is.
    const paths = transcripts.slice(0, reportedTranscripts(view).length || undefined).map(({ path }) => path);
    const colours = paths.map((_, index) => colourOfTranscript(view, index));
    colourChains(paths, colours.map(plain), neutral);
    // A colour that several transcripts have would tell nothing.
    for (const path of paths.slice(DISTINCT_COLOURS)) colourChains([path], [neutral.edge], neutral);
    if (paths.length > 1) {
      paint.key.push(
        { colours: colours.slice(0, 3), text: 'in one transcript' },
        {
          colours: [palette.exon],
          text: paths.length > DISTINCT_COLOURS ? 'the rest' : 'in several',
        },
      );
    }
    if (!crowded && paint.edges.includes(faded))
      paint.key.push({ colours: [palette.faded], text: 'in none' });
  } else {
    paint.nodes.fill(neutral.node);
    paint.edges.fill(neutral.edge);
  }

  if (crowded) lightenThinEdges(view, paint, neutral.edge, palette);

  const cycle = view.result?.status === 'invalid' ? cycleIn(gene) : [];
  for (const edge of edgesOf(cycle)) paint.edges[edge] = lit(palette.bad);
  if (cycle.length > 0) paint.key.push({ colours: [palette.bad], text: 'cycle' });

  const overdemanded = view.result?.clash?.junction;
  if (overdemanded && !view.draft) {
    paint.edges[overdemanded.edge] = lit(palette.bad);
    paint.key.push({ colours: [palette.bad], text: 'count too low for the constraints' });
  }
  return paint;
}

/** Gives `tone` to the exons and junctions of an event's form, and `flank` to the exons that it leads from and to. */
function paintForm(view: GeneView, form: EventForm, tone: Tone, flank: Tone, paint: GraphPaint): void {
  const { gene } = view;
  const { exons } = mapGene(gene);
  const introns = new Set(form.introns.map(String));
  const isOwn = (node: number) =>
    form.exons.some((stretch) => exons[node] && sharedBases(exons[node], stretch) > 0);
  gene.from.forEach((from, edge) => {
    const ends = [from, gene.to[edge]!];
    const belongs = abut(exons[from], exons[ends[1]!])
      ? ends.some(isOwn)
      : introns.has(String(intervalOfItem(view, { kind: 'junction', edge })));
    if (!belongs) return;
    paint.edges[edge] = tone;
    for (const node of ends) if (paint.nodes[node]!.emphasis === 'faded') paint.nodes[node] = flank;
  });
  for (const node of gene.nodes.keys()) if (isOwn(node)) paint.nodes[node] = tone;
}

function cycleIn(gene: Gene): number[] {
  const order = topologicalOrder(gene);
  return order.length < gene.nodes.length ? findCycle(gene, order) : [];
}

/** Lets the main routes stand out from the hundreds of junctions that have a read or two. */
function lightenThinEdges(
  { gene, result }: GeneView,
  paint: GraphPaint,
  neutral: Tone,
  palette: Palette,
): void {
  const counts = (result?.adjustedCounts ?? gene.counts).map((count) => Math.log1p(Math.max(0, count ?? 0)));
  const heaviest = counts.reduce((most, count) => Math.max(most, count), Number.MIN_VALUE);
  const light = mix(palette.junction, palette.surface, 0.72);
  if (paint.edges.includes(neutral)) paint.key.push({ colours: [light], text: 'low count' });
  paint.edges = paint.edges.map((tone, edge) =>
    tone === neutral
      ? { ...tone, colour: mix(light, palette.exon, (counts[edge]! / heaviest) ** 1.5) }
      : tone,
  );
}

/** A run of exons takes the tone of its most emphatic one. */
export function toneOfBox(paint: GraphPaint, nodes: readonly number[]): Tone {
  const tones = nodes.map((node) => paint.nodes[node]!);
  return (
    tones.find((tone) => tone.emphasis === 'lit') ??
    tones.find((tone) => tone.emphasis === 'plain') ??
    tones[0]!
  );
}

export const EMPHASIS_RANK = { faded: 0, plain: 1, lit: 2 } as const;

/** Edges that are drawn however small their count: the chosen transcripts' and the overdemanded one. */
export function edgesToKeep(view: GeneView): Set<number> {
  const paths = (view.chosen ?? []).flatMap((index) => shownTranscripts(view)[index] ?? []);
  const edges = new Set(paths.length > 0 ? paths.map(({ path }) => path).flatMap(edgeFinder(view.gene)) : []);
  if (view.result?.clash?.junction) edges.add(view.result.clash.junction.edge);
  return edges;
}
