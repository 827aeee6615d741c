import type { Digit, Panel, Position, Segment } from "HT1621";
import { Sizes, type Layer } from "../bus/bus";
import { check, checkWhole, choose } from "../check";
import { loadFont, type Font } from "./font";

/** A cell holds a digit's segments from bit 0 up, and these. */
export const enum Mark {
  PointBit = 14,
  ColonBit = 15,
  Point = 1 << 14,
  Colon = 1 << 15,
}

export interface Row extends Layer {
  /** The row's digits, as indices into the panel's. */
  members: Uint8Array;
  size: number;
  /** For each digit, the marks that it has; and bit 0 if it has 14 segments, bit 1 if its colon uses its point. */
  traits: Uint16Array;
  /** For each number of decimals, the cells that the rightmost such number reaches to; 0 if no point allows it. */
  ends: Uint8Array;
  /** The row's font; a function where it mixes both kinds of digit. */
  shapes: Font | ((code: number, cell: number) => number);
  scrolling?: boolean;
}

export const enum Trait {
  Wide = 1,
  ColonUsesPoint = 2,
}

/** A panel in compact form: as parsed JSON it would take hundreds of variables. */
export interface Glass {
  lines: Row[];
  /** 4 x SEG + COM by "#" + name. The prefix keeps names such as "on" clear of Espruino's built-ins. */
  iconBits: Record<string, number | undefined>;
  /** The 7- and the 14-segment font, where the panel has such digits. */
  fonts: Font[];
}

export function compilePanel(panel: Panel): Glass {
  check(panel && Array.isArray(panel.digits), "panel.digits", "an array");
  choose(panel.bias, "panel.bias", ["1/2", "1/3"]);
  checkWhole(panel.commons, "panel.commons", 2, 4);
  const used = new Uint8Array(4 * Sizes.Ram);
  const fonts: Font[] = [];
  const iconBits: Glass["iconBits"] = {};
  const unplaced = panel.digits.map((_, index) => index);

  function take(position: Position | undefined, name: string): number {
    check(Array.isArray(position) && position.length == 2, name, "[SEG, COM]");
    checkWhole(position[0], name + " SEG", 0, 31);
    checkWhole(position[1], name + " COM", 0, panel.commons - 1);
    const bit = 4 * position[0] + position[1];
    check(!used[bit]++, name, "a position of its own");
    return bit;
  }

  function compileRow(members: readonly number[]): Row {
    check(Array.isArray(members) && members.length, "panel.rows", "lists of digit indices");
    const size = members.length;
    const wiring = new Uint16Array(4 * Sizes.Ram).fill(Sizes.Unwired);
    const traits = new Uint16Array(size);
    const ends = new Uint8Array(size);
    let first = 7;
    let last = 0;
    let wideDigits = 0;
    ends[0] = size;

    members.forEach((index, cell) => {
      unplaced.splice(choose(index, "each digit in panel.rows", unplaced), 1);
      const digit: Digit = panel.digits[index] || {};
      const name = `panel.digits[${index}].`;
      const wide = digit.g1 ? 1 : 0;
      const wire = (position: Position | undefined, segment: string, source: number) => {
        const bit = take(position, name + segment);
        wiring[(bit & 0x70) | ((bit & 3) << 2) | ((bit >> 2) & 3)] = 16 * cell + source;
        first = Math.min(first, bit >> 4);
        last = Math.max(last, bit >> 4);
      };
      (wide ? "a b c d e f g1 g2 h i j k l m" : "a b c d e f g").split(" ").forEach((segment, source) => {
        wire(digit[segment as Segment], segment, source);
      });
      traits[cell] = wide;
      wideDigits += wide;
      fonts[wide] = fonts[wide] || loadFont(!!wide);
      if (digit.dp) {
        wire(digit.dp, "dp", Mark.PointBit);
        traits[cell] |= Mark.Point;
        for (let decimals = 1; cell + decimals < size; decimals++) ends[decimals] = cell + decimals + 1;
      }
      check(Array.isArray(digit.colon || []), name + "colon", "a list of positions");
      for (const dot of digit.colon || []) {
        traits[cell] |= Mark.Colon;
        if (digit.dp && "" + dot == "" + digit.dp) traits[cell] |= Trait.ColonUsesPoint;
        else wire(dot, "colon", Mark.ColonBit);
      }
    });

    return {
      cells: new Uint16Array(size),
      wiring: new Uint16Array(wiring.subarray(16 * first, 16 * last + 16)),
      firstGroup: first,
      groups: last - first + 1,
      members: new Uint8Array(members),
      size,
      traits,
      ends,
      shapes: wideDigits % size ? mixedShapes(fonts, traits) : fonts[wideDigits / size],
    };
  }

  check(Array.isArray(panel.rows || []), "panel.rows", "lists of digit indices");
  const lines = (panel.rows || []).map(compileRow);
  // Digits that no row lists form one more.
  if (unplaced.length) lines.push(compileRow(unplaced.slice()));
  for (const name in panel.icons) iconBits["#" + name] = take(panel.icons[name], "panel.icons." + name);
  return { lines, iconBits, fonts };
}

// Made apart from compilePanel, whose scope (and so the whole panel) a closure there would keep alive.
function mixedShapes(fonts: Font[], traits: Uint16Array): Row["shapes"] {
  return (code, cell) => fonts[traits[cell] & Trait.Wide][code];
}
