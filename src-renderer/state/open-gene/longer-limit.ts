const LONGER_LIMITS = [10, 60, 600, 3600];

/** A round time limit, in seconds, that is well above the last one. */
export function longerLimit(last: number): number {
  return LONGER_LIMITS.find((limit) => limit >= last * 3) ?? last * 4;
}
