import { MultiDirectedGraph } from 'graphology';
import Sigma from 'sigma';
import { layerFill, layerPlain, sdfRectangle, type EdgePath } from 'sigma/rendering';
import type { GraphLayout } from '../../src-core/figure/graph/graph-layout';
import { toneOfBox, type GraphPaint } from '../../src-core/figure/graph/graph-paint';
import { linksInDrawingOrder } from '../../src-core/figure/graph/graph-shapes';

/** The measures of an `Arc`, as multiples of the distance between the middles of its two boxes. */
const ARC_MEASURES = ['leftInset', 'rightInset', 'base', 'rise', 'shoulder'] as const;

/** Half of the 33 segments lie on each quarter ellipse, and the middle one is the flat top. */
function arcPath(): EdgePath {
  const glsl = `
    vec2 path_arc_position(float t, vec2 source, vec2 target) {
      float span = abs(target.x - source.x);
      float left = min(source.x, target.x) + v_leftInset * span;
      float right = max(source.x, target.x) - v_rightInset * span;
      float turn = 16.0 / 33.0;
      float angle = min(min(t, 1.0 - t) / turn, 1.0) * 1.5707963;
      float inward = v_shoulder * span * (1.0 - cos(angle));
      float x = mix(left + inward, right - inward, clamp((t - turn) / (1.0 - 2.0 * turn), 0.0, 1.0));
      return vec2(x, source.y - (v_base + v_rise * sin(angle)) * span);
    }`;
  const analyticalTangentGlsl = `
    vec2 path_arc_tangent(float t, vec2 source, vec2 target) {
      float angle = min(min(t, 1.0 - t) * 33.0 / 16.0, 1.0) * 1.5707963;
      return normalize(vec2(v_shoulder * sin(angle) + 1e-7, sign(t - 0.5) * v_rise * cos(angle)));
    }
    vec2 path_arc_normal(float t, vec2 source, vec2 target) {
      vec2 tangent = path_arc_tangent(t, source, target);
      return vec2(-tangent.y, tangent.x);
    }`;
  return {
    name: 'arc',
    segments: 33,
    glsl,
    analyticalTangentGlsl,
    // Not so, but nothing is drawn by distance along an arc, and it spares each pixel an integration.
    linearParameterization: true,
    uniforms: [],
    attributes: ARC_MEASURES.map((name) => ({ name, size: 1, type: WebGL2RenderingContext.FLOAT })),
    variables: Object.fromEntries(ARC_MEASURES.map((name) => [name, { type: 'number', default: 0 }])),
  };
}

function fromAttributes(names: readonly string[]) {
  return Object.fromEntries(names.map((name) => [name, { attribute: name }]));
}

/**
 * Chromium 114's software WebGL drops the new end of a vertex buffer that grows only a little, so a gene loses
 * its last exons when it follows a slightly shorter one. Buffers that grow fourfold or not at all are safe.
 */
function allocateGenerously(gl: WebGL2RenderingContext): void {
  const allocate = gl.bufferData.bind(gl);
  let capacity = 16_384;
  gl.bufferData = (target: GLenum, data: unknown, usage: GLenum) => {
    if (!ArrayBuffer.isView(data)) return allocate(target, data as number, usage);
    while (capacity < data.byteLength) capacity *= 4;
    allocate(target, capacity, usage);
    gl.bufferSubData(target, 0, data);
  };
}

/**
 * Draws the boxes and arcs with Sigma, one unit to the pixel. One stage serves every gene, so that switching
 * genes makes no new WebGL context. Its constructor throws where there is no WebGL2.
 */
export class SigmaStage {
  private readonly sigma: Sigma;

  /** `onContext` hears when the graphics driver takes the context away, and when it gives it back, if ever. */
  constructor(container: HTMLElement, onContext: (state: 'lost' | 'ready') => void) {
    this.sigma = new Sigma(new MultiDirectedGraph(), container, {
      primitives: {
        nodes: { shapes: [sdfRectangle({ cornerRadius: 0.14 })], layers: [layerFill()] },
        edges: { paths: [arcPath()], layers: [layerPlain()] },
      },
      styles: {
        nodes: fromAttributes(['x', 'y', 'size', 'color', 'aspectRatio']),
        edges: { ...fromAttributes(['size', 'color', ...ARC_MEASURES]), path: 'arc' },
      },
      settings: {
        allowInvalidContainer: true,
        itemSizesReference: 'screen',
        minEdgeThickness: 0.5,
        renderLabels: false,
        stagePadding: 0,
      },
    });
    allocateGenerously(this.sigma.getWebGLContext());
    this.sigma.on('webglContextLost', () => onContext('lost'));
    this.sigma.on('webglContextRestored', () => onContext('ready'));
  }

  /** `width` is that of the part in sight. */
  draw(layout: GraphLayout, paint: GraphPaint, width: number): void {
    // The news of a loss comes a moment after the loss itself.
    if (this.sigma.getWebGLContext().isContextLost()) return;
    const graph = new MultiDirectedGraph();
    const middles = layout.boxes.map((box) => box.x + box.width / 2);
    layout.boxes.forEach((box, position) => {
      const [halfWidth, halfHeight] = [Math.max(1, box.width) / 2, box.height / 2];
      graph.addNode(position, {
        x: middles[position],
        y: -(box.y + halfHeight),
        // Sigma takes the smoothed rim out of a node's size.
        size: Math.max(halfWidth, halfHeight) + 0.5,
        aspectRatio: halfWidth / halfHeight,
        color: toneOfBox(paint, box.nodes).colour,
      });
    });
    linksInDrawingOrder(layout, paint).forEach(({ from, to, edge, arc, thickness }, order) => {
      const [left, right] = [middles[Math.min(from, to)]!, middles[Math.max(from, to)]!];
      const { y, height } = layout.boxes[from]!;
      const span = right - left;
      graph.addEdgeWithKey(order, from, to, {
        // An edge's size is in half pixels.
        size: 2 * thickness,
        color: paint.edges[edge]!.colour,
        leftInset: (arc.left - left) / span,
        rightInset: (right - arc.right) / span,
        base: (arc.base - y - height / 2) / span,
        rise: arc.rise / span,
        shoulder: arc.shoulder / span,
      });
    });
    // With a bounding box of the stage's own size, Sigma's camera at rest maps units to pixels.
    this.sigma.setCustomBBox({ x: [0, width], y: [-layout.height, 0] });
    this.sigma.setGraph(graph);
  }

  /** Sigma's camera measures in units of the stage's `longerSide`. */
  panTo(offset: number, longerSide: number): void {
    this.sigma.getCamera().setState({ x: 0.5 + offset / Math.max(1, longerSide) });
  }

  kill(): void {
    this.sigma.kill();
  }
}
