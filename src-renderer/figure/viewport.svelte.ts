import { clamp } from '../../src-core/model/clamp';

const ZOOM_STEP = 1.6;

/** The part in sight of a drawing that zooms and pans along x only, as in a genome browser. */
export class Viewport {
  private wantedZoom = $state(1);
  /** The left edge, as a share of the whole, so that it survives a change of size. */
  private wantedStart = $state(0);

  constructor(private readonly measure: () => { width: number; maxZoom: number }) {}

  get width(): number {
    return this.measure().width;
  }

  get maxZoom(): number {
    return Math.max(1, this.measure().maxZoom);
  }

  get zoom(): number {
    return Math.min(this.wantedZoom, this.maxZoom);
  }

  /** How many pixels of the zoomed drawing lie left of what is in sight. */
  get exactOffset(): number {
    return clamp(this.wantedStart, 0, 1 - 1 / this.zoom) * this.zoom * this.width;
  }

  /** In whole pixels, on which boxes and text stay sharp. */
  get offset(): number {
    return Math.round(this.exactOffset);
  }

  /** Keeps the point under `x` where it is. */
  zoomBy(factor: number, x = this.width / 2): void {
    if (this.width <= 0) return;
    const fixed = (this.offset + x) / (this.zoom * this.width);
    const zoom = Math.min(this.zoom * factor, this.maxZoom);
    // Rounding must not leave the drawing a hair short of fitting.
    this.wantedZoom = zoom < 1.001 ? 1 : zoom;
    this.wantedStart = fixed - x / (this.zoom * this.width);
  }

  zoomIn(): void {
    this.zoomBy(ZOOM_STEP);
  }

  zoomOut(): void {
    this.zoomBy(1 / ZOOM_STEP);
  }

  fit(): void {
    this.wantedZoom = 1;
    this.wantedStart = 0;
  }

  /** Zooms to the stretch between two shares of the whole, or as near as it can with that in the middle. */
  show(from: number, to: number): void {
    this.wantedZoom = 1 / (to - from);
    this.wantedStart = (from + to - 1 / this.zoom) / 2;
  }

  panBy(pixels: number): void {
    if (this.width > 0) this.wantedStart = (this.offset + pixels) / (this.zoom * this.width);
  }

  /** Centres a stretch of the zoomed drawing, unless it is already in sight or fills the view. */
  reveal(left: number, right: number): void {
    const [start, end] = [this.offset, this.offset + this.width];
    if ((left >= start && right <= end) || (left <= start && right >= end)) return;
    this.panBy((left + right - start - end) / 2);
  }

  /** Acts on the keys that zoom and pan, and says whether this was one. */
  handleKey({ key, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
    if (ctrlKey || metaKey || altKey) return false;
    if (key === '+' || key === '=') this.zoomIn();
    else if (key === '-') this.zoomOut();
    else if (key === '0') this.fit();
    else if (key === 'ArrowLeft') this.panBy(-this.width / 4);
    else if (key === 'ArrowRight') this.panBy(this.width / 4);
    else return false;
    return true;
  }
}
