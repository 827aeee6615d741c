// What the mapper shows. It is worked out here, so that the board has only to write RAM.
import type { Bias, Digit, Position } from "HT1621";
import { ramShowing, SEGS, type Family } from "../families";
import { segmentsOf } from "../draw/segments";
import { positionsShowing } from "../draw/shapes";

export type Frame = readonly Position[];

/** Frames that are shown in turn, and the drive for them if it is not the panel's. */
export interface Picture {
  frames: Frame[];
  drive?: { bias: Bias; commons: number };
}

export function codeFor({ frames, drive }: Picture, family: Family): string {
  const rams = frames.map(frame => [...ramShowing(frame, family)]);
  const inHex = rams.map(ram => ram.map(nibble => nibble.toString(16)).join(""));
  return [
    ...drive && family.commons.length > 1 ? [`mapper.drive("${drive.bias}",${drive.commons})`] : [],
    ...rams.length > 1 ? [`mapper.play(${JSON.stringify(inHex)})`] : rams.map(ram => `mapper.show([${ram.join()}])`),
  ].join(";");
}

/** Every position on the COMs from one up to, but not including, another. In the order in which they are asked. */
export function onCommons(from: number, to: number): Frame {
  return Array.from({ length: SEGS }, (_, seg) => Array.from({ length: to - from }, (_com, index) => [seg, from + index])).flat();
}

/** The digits numbered from the left, held for four frames, and then all counting from 0 to 9. */
export function countingFrames(digits: readonly Digit[]): Frame[] {
  const frameOf = (numeralOf: (index: number) => number) =>
    digits.flatMap((digit, index) => positionsShowing(digit, String(numeralOf(index))) ?? []);
  const numbered = frameOf(index => (index + 1) % 10);
  return [numbered, numbered, numbered, numbered, ...Array.from({ length: 10 }, (_, numeral) => frameOf(() => numeral))];
}

/** The whole of a digit with one of its marks, held for two frames. */
export function markFrames(digit: Digit, mark: Frame): Frame[] {
  const frame = [...segmentsOf(digit).map(segment => digit[segment]).filter(position => position !== undefined), ...mark];
  return [frame, frame];
}
