// Leading zeros on digits that lack segments. Few panels need this, so it is kept out of `print`.
import type { Strip } from "../glass";

/** What comes before the zeros: blanks up to the last spare digit that has no 0, and then the minus, if any. */
export function leadOnReducedDigits(strip: Strip, minus: string, spare: number): string {
  const blanks = strip.zeroPad.substr(0, spare).lastIndexOf(" ") + 1;
  return minus && strip.minusPad.length >= blanks ? strip.minusPad : minus.padStart(Math.min(blanks + minus.length, spare), " ");
}
