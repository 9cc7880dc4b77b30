/** A set of an instance's requirements, as a bit for each. `&` is intersection, `|` union, and `& ~` difference. */
export type Mask = bigint;

/** The set of one requirement. */
export function bitOf(index: number): Mask {
  return 1n << BigInt(index);
}

/** The set of the first `count` requirements. */
export function firstBits(count: number): Mask {
  return bitOf(count) - 1n;
}

export function hasBit(mask: Mask, index: number): boolean {
  return (mask & bitOf(index)) !== 0n;
}

export function hasBitsFrom(mask: Mask, index: number): boolean {
  return mask >> BigInt(index) !== 0n;
}

export function lowestBit(mask: Mask): Mask {
  return mask & -mask;
}

export function withoutLowestBit(mask: Mask): Mask {
  return mask & (mask - 1n);
}
