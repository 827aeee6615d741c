// What the mapper shows. It is worked out here, so that the board has only to write RAM.
import type { Panel, Position } from "HT1621";
import { positionsShowing } from "../draw/shapes";

export function ramOf(positions: Position[]): number[] {
  const ram = new Array<number>(32).fill(0);
  for (const [seg, com] of positions) ram[seg] |= 1 << com;
  return ram;
}

/** The digits numbered from the left, held for four frames, and then all counting from 0 to 9. Each frame is 32 hex figures. */
export function countingFrames({ digits, icons = {} }: Panel): string[] {
  const frame = (positions: Position[]) => ramOf(positions).map(nibble => nibble.toString(16)).join("");
  const showing = (numeralOf: (index: number) => number) => frame(digits.flatMap((digit, index) => positionsShowing(digit, String(numeralOf(index))) ?? []));
  if (!digits.length) return [frame(Object.values(icons))];
  return [...new Array<string>(4).fill(showing(index => (index + 1) % 10)), ...Array.from({ length: 10 }, (_, numeral) => showing(() => numeral))];
}
