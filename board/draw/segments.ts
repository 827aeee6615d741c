import type { Digit, Segment } from "HT1621";

/** In the order of a mask's bits. */
export const SEVEN: readonly Segment[] = ["a", "b", "c", "d", "e", "f", "g"];
export const FOURTEEN: readonly Segment[] = ["a", "b", "c", "d", "e", "f", "g1", "g2", "h", "i", "j", "k", "l", "m"];

/** The segments of a digit's family, of which it may lack some. */
export function segmentsOf(digit: Digit): readonly Segment[] {
  return FOURTEEN.slice(6).some(segment => segment in digit) ? FOURTEEN : SEVEN;
}

export function missingSegments(digit: Digit): Segment[] {
  return segmentsOf(digit).filter(segment => !digit[segment]);
}
