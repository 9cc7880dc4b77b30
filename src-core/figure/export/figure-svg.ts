// Stacks a figure's parts, which are laid out by the same code as the window's panes.
import { clamp } from '../../model/clamp';
import { isEstimated } from '../../model/gene';
import { PALETTES, type Palette } from '../drawing/palette';
import type { Shape } from '../drawing/shapes';
import { resultToShow } from '../gene/estimate';
import { mapGene } from '../gene/gene-map';
import type { GeneView } from '../gene/gene-view';
import type { KeyEntry } from '../graph/graph-key';
import { modelGraph, type GraphModel } from '../graph/graph-model';
import { edgesToKeep } from '../graph/graph-paint';
import { minorEdges } from '../graph/minor-edges';
import { hasSashimi, modelSashimi, type SashimiModel } from '../sashimi/sashimi-model';
import { namesWidth, sashimiOmissions } from '../sashimi/sashimi-shapes';
import { scaleGene, type GeneScale } from '../track/gene-scale';
import { plotRegion, type Plot } from '../track/genome-scale';
import { isListed } from '../track/listed-rows';
import { setsToCompare } from '../track/share-dots';
import { depthAxisWidth, drawHeader, drawStripes } from '../track/track-header';
import { markedStretches, trackRows, type TrackRow } from '../track/track-model';
import { drawRow, frameTrack, type TrackFrame } from '../track/track-row';
import {
  COUNT_CAPTIONS,
  flowKey,
  heading,
  omissions,
  paragraph,
  reasonLines,
  sashimiNotes,
  sentences,
  titleOf,
  trackNotes,
  type Block,
} from './figure-captions';
import { drawGraph, OVERHANG, scaleUnderBoxes, widthForCounts } from './figure-graph';
import {
  DEFAULT_FIGURE_OPTIONS,
  FIGURE_WIDTHS,
  PAGE_WIDTH,
  usualParts,
  type FigureOptions,
} from './figure-options';
import type { FigurePart } from './figure-parts';
import { chooseRows } from './figure-rows';
import { drawSashimi } from './figure-sashimi';
import { toSvg, type Drawing, type Layer } from './svg';

const MARGIN = 8;
const LISTED_ROW_HEIGHT = 13;
const GAP_BEFORE_LIST = 5;
const WIDTH_PER_EXON = 20;
const POOLED_COVERAGE_HEIGHT = 48;
/** The multiples of a page at which a sashimi plot is tried, until its counts have room. */
const SASHIMI_SPREADS = [1, 1.5, 2, 3, 4];

class Figure {
  private readonly palette: Palette;
  private readonly parts: readonly FigurePart[];
  private readonly allRows: TrackRow[];
  private readonly rows: TrackRow[];
  private readonly frame: TrackFrame;
  private readonly graph: GraphModel | null;
  private readonly sashimi: SashimiModel | null;
  private scale: GeneScale;
  /** The room on either side of the plot, for labels and facts. */
  private readonly before: number;
  private readonly after: number;
  private readonly width: number;

  private readonly layers: Layer[] = [];
  private y = MARGIN;
  private readonly notes: string[] = [];
  private key: KeyEntry[] = [];

  constructor(
    private readonly view: GeneView,
    private readonly options: FigureOptions,
  ) {
    const { gene, result } = view;
    const { theme, facts } = options;
    this.palette = PALETTES[theme];
    this.parts = options.parts ?? usualParts(gene);
    this.allRows = trackRows(view);
    this.rows = this.parts.includes('transcripts') ? chooseRows(this.allRows, options) : [];
    this.frame = frameTrack(this.rows, options.width ?? Infinity, {
      facts,
      sets: setsToCompare(view, theme),
      compact: true,
    });
    const hasGraph = this.parts.includes('graph') && mapGene(gene).row.length > 0;
    const minor = options.minorJunctions ? undefined : minorEdges(view);
    this.graph = hasGraph ? modelGraph(gene, result, options, edgesToKeep(view), minor) : null;
    this.sashimi =
      this.parts.includes('sashimi') && hasSashimi(gene) ? modelSashimi(view, options, theme) : null;
    this.scale = scaleGene(gene, options);
    this.before = Math.max(this.frame.labelWidth, depthAxisWidth(gene));
    this.after = Math.max(this.frame.factsWidth, this.sashimi ? namesWidth(this.sashimi) : 0);
    this.width = clamp(
      Math.ceil(options.width ?? this.widthForCounts()),
      FIGURE_WIDTHS.least,
      FIGURE_WIDTHS.greatest,
    );
  }

  private get inner(): number {
    return this.width - 2 * MARGIN;
  }

  private plotAt(width: number): Plot {
    return plotRegion(this.scale, this.before, width - 2 * MARGIN - this.after, this.options.region);
  }

  private widthForCounts(): number {
    const { view, graph, sashimi, options, before, after } = this;
    const besidePlot = 2 * MARGIN + (this.rows.length > 0 ? before + after - 2 * OVERHANG : 0);
    const pages = SASHIMI_SPREADS.map((spread) => spread * PAGE_WIDTH);
    const hasRoom = (width: number) =>
      !sashimi || drawSashimi(view, sashimi, this.plotAt(width), after, options).omitted === 0;
    const forTrack = sashimi ? 0 : WIDTH_PER_EXON * mapGene(view.gene).row.length;
    const forExons = graph ? widthForCounts(view, graph, options) : forTrack;
    return Math.max(besidePlot + forExons, pages.find(hasRoom) ?? pages.at(-1)!);
  }

  private add({ id, shapes, height }: Block, x = 0): void {
    this.layers.push({ id, x: MARGIN + x, y: this.y, shapes });
    this.y += height;
  }

  /** A schematic gene's graph stands right over its track if that costs no count. Any other takes the whole width. */
  private addGraph(model: GraphModel): void {
    const { view, options, before, after } = this;
    const canAlign = model.map.schematic && this.rows.length > 0 && !options.region;
    const narrow = canAlign
      ? drawGraph(view, model, this.inner - before - after + 2 * OVERHANG, options)
      : null;
    const aligned = narrow?.omitted === 0 ? scaleUnderBoxes(narrow.layout) : null;
    const { shapes, layout, key, omitted } = aligned ? narrow! : drawGraph(view, model, this.inner, options);
    this.add({ id: 'graph', shapes, height: layout.height + 8 }, aligned ? before - OVERHANG : 0);
    this.scale = { ...this.scale, ...aligned };
    this.key = key;
    if (isEstimated(view.gene) && !this.sashimi) this.notes.push('arcs give the reads across each junction');
    const left = omissions(layout, options.minJunctionCount, omitted);
    this.notes.push(...(this.sashimi && left.length > 0 ? [`in the graph, ${left.join('; ')}`] : left));
  }

  private addStripes(id: string, plot: Plot, height: number): void {
    const marked = markedStretches(this.view, this.allRows);
    this.add({
      id,
      shapes: drawStripes(this.scale.exons, marked, plot, height, this.palette),
      height: 0,
    });
  }

  private addSashimi(model: SashimiModel, plot: Plot): void {
    const { options } = this;
    const { rows, rowHeight, omitted } = drawSashimi(this.view, model, plot, this.after, options);
    this.addStripes('sashimi-stripes', plot, rows.length * rowHeight);
    rows.forEach(({ shapes }, index) => this.add({ id: `sashimi-${index + 1}`, shapes, height: rowHeight }));
    this.y += 2;
    this.notes.push(
      ...sashimiNotes(model, options.yAxis),
      ...sashimiOmissions(model, plot, options.minJunctionCount, omitted),
    );
  }

  private addAxis(plot: Plot): void {
    const header = drawHeader(this.view.gene, this.scale, plot, this.frame.columns, this.palette, {
      // The names are Sluice's own, so they help only where another part uses them.
      exonNames: !this.sashimi || !!this.graph || this.parts.includes('reasons'),
      coverageHeight: this.sashimi ? 0 : POOLED_COVERAGE_HEIGHT,
    });
    this.add({ id: 'axis', ...header });
    this.notes.push(this.scale.caption);
  }

  private addRows(plot: Plot): void {
    const { rows, frame } = this;
    const heightOf = (row: TrackRow) => (isListed(row) ? LISTED_ROW_HEIGHT : frame.rowHeight);
    const opensList = (index: number) =>
      index > 0 && isListed(rows[index]!) && rows[index - 1]!.kind !== rows[index]!.kind;
    const tops = [0];
    rows.forEach((row, index) =>
      tops.push(tops[index]! + (opensList(index) ? GAP_BEFORE_LIST : 0) + heightOf(row)),
    );
    this.addStripes('stripes', plot, tops.at(-1)!);
    const top = this.y;
    rows.forEach((row, index) => {
      const height = heightOf(row);
      this.y = top + tops[index + 1]! - height;
      this.add({
        id: `${row.kind}-${index + 1}`,
        shapes: drawRow(row, { ...frame, rowHeight: height }, plot, this.palette),
        height,
      });
    });
    this.notes.push(...trackNotes(this.view, rows, this.allRows, this.options.facts));
  }

  private addReasons(): void {
    reasonLines(this.view, this.options.transcripts).forEach((line, index) => {
      if (index === 0) this.y += 8;
      this.add(paragraph(`reason-${index + 1}`, line, 9, this.inner, this.palette.text));
    });
  }

  private addKeyAndNotes(): void {
    this.y += 8;
    const key = flowKey(this.key, this.inner, this.palette);
    this.layers.push(...key.map((entry) => ({ ...entry, x: entry.x + MARGIN, y: entry.y + this.y })));
    this.y += key.length > 0 ? key.at(-1)!.y + 17 : 0;
    this.add(paragraph('notes', sentences(this.notes), 9, this.inner, this.palette.muted));
  }

  draw(): Drawing {
    const { view, options, graph, sashimi, rows, width, palette } = this;
    const { gene } = view;
    if (options.title) {
      const region = options.region || sashimi ? this.plotAt(width).sight : null;
      for (const block of heading(view, region, this.inner, palette)) this.add(block);
      this.y += 6;
    }
    if (gene.countUnit) this.notes.push(COUNT_CAPTIONS[gene.countUnit]);
    if (graph) this.addGraph(graph);
    const plot = this.plotAt(width);
    if (sashimi) this.addSashimi(sashimi, plot);
    if (sashimi || rows.length > 0) this.addAxis(plot);
    else if (mapGene(gene).schematic) this.notes.push(this.scale.caption);
    if (rows.length > 0) this.addRows(plot);
    if (this.parts.includes('reasons')) this.addReasons();
    if (options.notes) this.addKeyAndNotes();

    const height = Math.ceil(this.y + MARGIN);
    const background: Shape = { kind: 'rect', x: 0, y: 0, width, height, fill: palette.surface };
    return {
      title: titleOf(gene),
      width,
      height,
      layers: [{ id: 'background', x: 0, y: 0, shapes: [background] }, ...this.layers],
    };
  }
}

export function drawFigure(view: GeneView, choices: Partial<FigureOptions> = {}): Drawing {
  const { gene, result } = view;
  const given = Object.entries(choices).filter(([, value]) => value !== undefined);
  // Reads give a gene dozens of constraints, which are drawn only when asked for.
  const options = { ...DEFAULT_FIGURE_OPTIONS, constraints: !gene.evidence, ...Object.fromEntries(given) };
  // A chosen transcript that is not drawn must not leave all the others faded.
  const chosen = view.chosen?.filter((index) => options.transcripts?.includes(index) ?? true);
  return new Figure({ ...view, chosen, result: result && resultToShow(gene, result) }, options).draw();
}

/** A gene's figure as SVG text. The same view and options always give the same bytes. */
export function renderFigureSvg(view: GeneView, options: Partial<FigureOptions> = {}): string {
  return toSvg(drawFigure(view, options));
}
