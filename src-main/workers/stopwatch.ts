function processMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/**
 * Measures this thread's work, so that a busy machine does not make easy genes look hard. Node has no clock for
 * one thread, but the time passed and the whole process's CPU time are both upper bounds.
 */
export class Stopwatch {
  private readonly began = performance.now();
  private readonly processBegan = processMs();

  workedMs(): number {
    return Math.min(this.passedMs(), processMs() - this.processBegan);
  }

  /** Cheap enough to ask often. */
  hasWorked(ms: number): boolean {
    return this.passedMs() > ms && this.workedMs() > ms;
  }

  passedMs(): number {
    return performance.now() - this.began;
  }
}
