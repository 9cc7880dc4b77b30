import type { SolverPool } from './solver-pool';

/** Most runs need no worker, and start sooner without the pool's code. */
export async function loadPool(size: number): Promise<SolverPool> {
  const { SolverPool } = await import('./solver-pool');
  return new SolverPool({ size });
}
