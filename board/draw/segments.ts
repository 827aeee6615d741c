// The segments of a digit: their names, how each is drawn, and which of them a digit has.
import type { Digit, Segment } from "HT1621";

export type Stroke = Exclude<Segment, "dp">;

interface Facts {
  /** Its ends, in a digit of 40 by 76. */
  ends: [x1: number, y1: number, x2: number, y2: number];
  /** How a terminal shows it. */
  text: [line: number, column: number, characters: string];
  /** The segment that takes its place when the glass is turned upside down. */
  opposite: Stroke;
  /** The segment of the font that it is one half of. */
  halfOf?: Stroke;
}

/** In the order of a digit's keys in a panel file. */
export const SEGMENTS: Record<Stroke, Facts> = {
  a: { ends: [7, 0, 33, 0], text: [0, 1, "━━━"], opposite: "d" },
  a1: { ends: [7, 0, 16, 0], text: [0, 1, "━"], opposite: "d2", halfOf: "a" },
  a2: { ends: [24, 0, 33, 0], text: [0, 3, "━"], opposite: "d1", halfOf: "a" },
  b: { ends: [40, 6, 40, 32], text: [1, 4, "┃"], opposite: "e" },
  c: { ends: [40, 44, 40, 70], text: [3, 4, "┃"], opposite: "f" },
  d: { ends: [7, 76, 33, 76], text: [4, 1, "━━━"], opposite: "a" },
  d1: { ends: [7, 76, 16, 76], text: [4, 1, "━"], opposite: "a2", halfOf: "d" },
  d2: { ends: [24, 76, 33, 76], text: [4, 3, "━"], opposite: "a1", halfOf: "d" },
  e: { ends: [0, 44, 0, 70], text: [3, 0, "┃"], opposite: "b" },
  f: { ends: [0, 6, 0, 32], text: [1, 0, "┃"], opposite: "c" },
  g: { ends: [7, 38, 33, 38], text: [2, 1, "━━━"], opposite: "g" },
  g1: { ends: [7, 38, 16, 38], text: [2, 1, "━"], opposite: "g2" },
  g2: { ends: [24, 38, 33, 38], text: [2, 3, "━"], opposite: "g1" },
  h: { ends: [7, 9, 14, 30], text: [1, 1, "╲"], opposite: "m" },
  i: { ends: [20, 8, 20, 31], text: [1, 2, "┃"], opposite: "l" },
  j: { ends: [33, 9, 26, 30], text: [1, 3, "╱"], opposite: "k" },
  k: { ends: [14, 46, 7, 67], text: [3, 1, "╱"], opposite: "j" },
  l: { ends: [20, 45, 20, 68], text: [3, 2, "┃"], opposite: "i" },
  m: { ends: [26, 46, 33, 67], text: [3, 3, "╲"], opposite: "h" },
};

export const STROKES = Object.keys(SEGMENTS) as Stroke[];
export const HALVES = STROKES.filter(name => SEGMENTS[name].halfOf);

/** In the order of a mask's bits. */
export const SEVEN: readonly Stroke[] = ["a", "b", "c", "d", "e", "f", "g"];
export const FOURTEEN: readonly Stroke[] = STROKES.filter(name => name !== "g" && !HALVES.includes(name));
export const SIXTEEN: readonly Stroke[] = STROKES.filter(name => name !== "g" && !HALVES.some(half => SEGMENTS[half].halfOf === name));

/** The segments that no 7-segment digit has. */
export const ONLY_WIDE = STROKES.filter(name => !SEVEN.includes(name));

/** The names of the segments, for people. */
export const LETTERING = [
  "   a          a         a1 a2",
  " f   b    f h i j b   f h i j b",
  "   g        g1 g2       g1 g2",
  " e   c    e k l m c   e k l m c",
  "   d  dp      d  dp     d1 d2  dp",
];

/** True for a digit of 14 or 16 segments. The driver judges it the same way. */
export function isWide(digit: Digit): boolean {
  return !!digit.g1 || (!digit.g && ONLY_WIDE.some(name => digit[name]));
}

/** The segments of a digit's kind, of which it may lack some. */
export function segmentsOf(digit: Digit): readonly Stroke[] {
  if (!isWide(digit)) return SEVEN;
  const hasHalves = HALVES.some(name => digit[name]);
  return FOURTEEN.flatMap(name => {
    const halves = HALVES.filter(half => SEGMENTS[half].halfOf === name);
    return hasHalves && halves.length && !digit[name] ? halves : [name];
  });
}

/** The bit of a font's masks that lights a segment of this digit. */
export function bitOf(digit: Digit, segment: Stroke): number {
  return (isWide(digit) ? FOURTEEN : SEVEN).indexOf(SEGMENTS[segment].halfOf ?? segment);
}

export function missingSegments(digit: Digit): Stroke[] {
  return segmentsOf(digit).filter(segment => !digit[segment]);
}
