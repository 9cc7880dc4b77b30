export interface ReadEvents {
  /** Something was assumed, changed or left out. */
  onWarning?: (message: string) => void;
  /** The share of the input read so far, from 0 to 1. */
  onProgress?: (fraction: number) => void;
  signal?: AbortSignal;
}
