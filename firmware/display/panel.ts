import type { Digit, Panel, Position, Segment } from "HT1621";
import { Sizes, type Wired } from "../bus/bus";
import { check, checkRange, choose } from "../check";
import { Bytes, isArray, Words } from "../natives";
import { loadFont, type Font } from "./font";

/** A cell holds a digit's segments from bit 0 up, and these. */
export const enum Mark {
  PointBit = 14,
  ColonBit = 15,
  Point = 1 << 14,
  Colon = 1 << 15,
}

/** What a digit has: these, and its marks. */
export const enum Trait {
  Wide = 1,
  ColonUsesPoint = 2,
}

export interface Row extends Wired {
  /** The row's digits, as indices into the panel's. */
  members: Bytes;
  traits: Words;
  /** For each number of decimals, how many cells the rightmost such number reaches; 0 if no point allows it. */
  ends: Bytes;
  /** Undefined where the row mixes both kinds of digit. */
  font?: Font;
  /** The panel's 7- and 14-segment font, where it has such digits. */
  fonts: Font[];
  scrolling?: boolean;
}

/** 4 x SEG + COM by "#" + name. The prefix keeps names such as "on" clear of Espruino's built-ins. */
export type Icons = Record<string, number | undefined>;

/** Checks a panel and returns its rows, filling in `icons`. As parsed JSON it would take hundreds of variables. */
export function compilePanel(panel: Panel, cells: Words, icons: Icons): Row[] {
  check(panel && isArray(panel.digits) && isArray(panel.rows || []), "panel", "an object with arrays of digits and rows");
  choose(panel.bias, "panel.bias", ["1/2", "1/3"]);
  const lastCom = checkRange(panel.commons, "panel.commons", 2, 4) - 1;
  const used = new Bytes(4 * Sizes.Ram);
  const fonts: Font[] = [];
  const unplaced = panel.digits.map((_, index) => index);

  function take(position: Position | undefined, name: string): number {
    check(isArray(position) && position.length == 2, name, "[SEG, COM]");
    const bit = 4 * checkRange(position[0], name + " SEG", 0, 31) + checkRange(position[1], name + " COM", 0, lastCom);
    check(!used[bit]++, name, "a position of its own");
    return bit;
  }

  function compileRow(members: readonly number[]): Row {
    check(isArray(members) && members.length, "panel.rows", "lists of digit indices");
    const size = members.length;
    const wiring = new Words(Sizes.WiringHeader + 4 * Sizes.Ram).fill(Sizes.Unwired);
    const traits = new Words(size);
    const ends = new Bytes(size);
    let first = 7;
    let last = 0;
    let wideDigits = 0;
    ends[0] = size;

    members.forEach((index, cell) => {
      unplaced.splice(choose(index, "a digit in panel.rows", unplaced), 1);
      const digit: Digit = panel.digits[index] || {};
      const name = `panel.digits[${index}].`;
      const wide = digit.g1 ? Trait.Wide : 0;
      const colon = digit.colon || [];
      const wire = (segment: string, source: number, position?: Position) => {
        const bit = take(position || digit[segment as Segment], name + segment);
        wiring[Sizes.WiringHeader + (bit & 0x70) + (bit & 3) * 4 + ((bit >> 2) & 3)] = 16 * cell + source;
        first = Math.min(first, bit >> 4);
        last = Math.max(last, bit >> 4);
      };
      ("a b c d e f g" + (wide ? "1 g2 h i j k l m" : "")).split(" ").forEach((segment, source) => wire(segment, source));
      traits[cell] = wide;
      wideDigits += wide;
      fonts[wide] = fonts[wide] || loadFont(wide);
      if (digit.dp) {
        wire("dp", Mark.PointBit);
        traits[cell] |= Mark.Point;
        for (let end = size; end > cell + 1; end--) ends[end - cell - 1] = end;
      }
      check(isArray(colon), name + "colon", "a list of positions");
      for (const dot of colon) {
        traits[cell] |= Mark.Colon;
        if ("" + dot == "" + digit.dp) traits[cell] |= Trait.ColonUsesPoint;
        else wire("colon", Mark.ColonBit, dot);
      }
    });

    // Only the groups in use are kept.
    wiring.set([first, last - first + 1], 16 * first);
    return {
      wiring: new Words(wiring.subarray(16 * first, 16 * last + 16 + Sizes.WiringHeader)),
      cells: cells.subarray(0, size),
      members: new Bytes(members),
      traits,
      ends,
      font: wideDigits % size ? undefined : fonts[wideDigits / size],
      fonts,
    };
  }

  const rows = (panel.rows || []).map(compileRow);
  // Digits that no row lists form one more.
  if (unplaced.length) rows.push(compileRow(unplaced.slice()));
  for (const name in panel.icons || {}) icons["#" + name] = take(panel.icons![name], "panel.icons." + name);
  return rows;
}
