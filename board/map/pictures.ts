// What the mapper shows. It is worked out here, so that the board has only to write RAM.
import type { Panel, Position } from "HT1621";
import { segmentsOf } from "../draw/segments";
import { positionsShowing } from "../draw/shapes";

type Frame = readonly Position[];

function ramOf(positions: Frame): number[] {
  const ram = new Array<number>(32).fill(0);
  for (const [seg, com] of positions) ram[seg] |= 1 << com;
  return ram;
}

/** Code that lights these positions alone. */
export function showing(positions: Frame): string {
  return `mapper.show([${ramOf(positions).join()}])`;
}

/** Code that shows frames in turn. Each goes as 32 hex figures. */
export function playing(frames: Frame[]): string {
  return `mapper.play(${JSON.stringify(frames.map(frame => ramOf(frame).map(nibble => nibble.toString(16)).join("")))})`;
}

/** The digits numbered from the left, held for four frames, and then all counting from 0 to 9. */
export function countingFrames({ digits }: Panel): Frame[] {
  const frameOf = (numeralOf: (index: number) => number) =>
    digits.flatMap((digit, index) => positionsShowing(digit, String(numeralOf(index))) ?? []);
  const numbered = frameOf(index => (index + 1) % 10);
  return [numbered, numbered, numbered, numbered, ...Array.from({ length: 10 }, (_, numeral) => frameOf(() => numeral))];
}

/** Each point, colon and minus by itself, with the whole of its digit, held for two frames. */
export function markFrames({ digits }: Panel): Frame[] {
  return digits.flatMap(digit => {
    const whole = segmentsOf(digit).map(segment => digit[segment]).filter(position => position !== undefined);
    const marks = [digit.dp && [digit.dp], digit.colon, digit.minus && [digit.minus]].filter(mark => mark !== undefined);
    return marks.flatMap(mark => [[...whole, ...mark], [...whole, ...mark]]);
  });
}
