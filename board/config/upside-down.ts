import type { Digit, Panel, Position } from "HT1621";
import { SEGMENTS, STROKES } from "../draw/segments";

function turnDigit(digit: Digit, colon: readonly Position[] | undefined): Digit {
  const segments = STROKES.map(name => [name, digit[SEGMENTS[name].opposite]] as const).filter(([, position]) => position);
  return { ...Object.fromEntries(segments), ...(colon?.length && { colon: [...colon].reverse() }) };
}

/**
 * The panel as it is seen with the glass mounted the other way up. Its rows and their digits come in the other order.
 * A colon then follows the digit that it stood before. Points sit at the top and a sign on the right, so neither is
 * used.
 */
export function turned(panel: Panel): Panel {
  const { digits, rows: listed = [] } = panel;
  const rest = digits.map((_, index) => index).filter(index => !listed.flat().includes(index));
  const rows = [...listed, ...(rest.length ? [rest] : [])].map(row => [...row].reverse()).reverse();
  const order = rows.flat();
  const turnedDigits = rows.flatMap(row => row.map((index, place) =>
    turnDigit(digits[index], place + 1 < row.length ? digits[row[place + 1]].colon : undefined)));
  return {
    ...panel,
    digits: turnedDigits,
    ...(panel.rows && { rows: rows.map(row => row.map(index => order.indexOf(index))) }),
  };
}
