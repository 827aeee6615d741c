export function hex(value: number): string {
  return `0x${(value >>> 0).toString(16)}`;
}

export function bit(value: number, index: number): number {
  return (value >>> index) & 1;
}

export function signExtend(value: number, width: number): number {
  return (value << (32 - width)) >> (32 - width);
}

export function rotateRight(value: number, count: number): number {
  return (value >>> count) | (value << (32 - count));
}

export function countOnes(value: number): number {
  let count = 0;
  for (; value; value &= value - 1) count++;
  return count;
}

export function reverseBytes(value: number): number {
  return (value << 24) | ((value & 0xff00) << 8) | ((value >>> 8) & 0xff00) | (value >>> 24);
}

/** Swaps the two bytes of each half. */
export function reverseHalves(value: number): number {
  return ((value & 0x00ff00ff) << 8) | ((value >>> 8) & 0x00ff00ff);
}

/** A word with bit n set wherever `test(n)` holds. */
export function wordOf(test: (index: number) => unknown, width = 32): number {
  let word = 0;
  for (let index = 0; index < width; index++) if (test(index)) word |= 1 << index;
  return word;
}
