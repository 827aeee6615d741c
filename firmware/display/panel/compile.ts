import type { Digit, Panel, Position, Segment } from "HT1621";
import { Sizes, wiringIndex } from "../../bus/bus";
import { checkWhole, choose } from "../../checks/check";
import { fail, refuse } from "../../checks/fail";
import { biasCommand } from "../../chip/commands";
import { Rows } from "../../chip/core";
import { Bytes, isArray, isWhole } from "../../natives";
import { Mark, Trait, type CompiledPanel, type Kind } from "../glass";
import { fitFont } from "./font";
import { pdc6x1 } from "./pdc-6x1";
import { describeStrip, type RowFacts } from "./strip";

const enum Most {
  Digits = 24,
}

/** Takes a position for a bit of a cell, or with a `source` of 0 for an icon. Returns 4 x SEG + COM. */
type Wire = (position: Position, name: string, source: number) => number;

/** Checks a panel and compiles it. With none, that is the PDC-6X1. */
export function compile(given: Panel | undefined): CompiledPanel {
  const panel = given === undefined ? pdc6x1() : given;
  if (!panel || !isArray(panel.digits) || !isArray(panel.rows || [])) {
    refuse("panel", "an object with arrays of digits and rows");
  }
  const digits = panel.digits;
  choose(panel.bias, "panel.bias", ["1/2", "1/3"]);
  checkWhole(panel.commons, "panel.commons", 2, 4);
  checkWhole(digits.length, "the number of panel.digits", 0, Most.Digits);
  const compiled: CompiledPanel = {
    strips: [],
    iconBits: {},
    build: BUILD,
    drive: biasCommand(panel.bias, panel.commons),
    wiring: new Int16Array(Sizes.Positions),
    cellOf: new Bytes(digits.length),
    traits: new Int16Array(2 * digits.length + 1),
    kinds: [],
  };
  const used = new Bytes(Sizes.Positions);
  /** How many groups of addresses the digits reach over. */
  let groups = 1;
  const kindNames: string[] = [];
  /** Those of each row so far, with the one that is being wired last. */
  const facts: RowFacts[] = [];

  const wire: Wire = (position, name, source) => {
    const lastCom = panel.commons - 1;
    const isPair = isArray(position) && position.length == 2;
    if (!isPair || !isWhole(position[0], Sizes.Ram - 1) || !isWhole(position[1], lastCom)) {
      refuse(name, `[SEG, COM], with SEG from 0 to 31 and COM from 0 to ${lastCom}`);
    }
    const bit = 4 * position[0] + position[1];
    if (used[bit]++) refuse(name, "a position of its own");
    if (source) {
      const row = facts[facts.length - 1];
      compiled.wiring[wiringIndex(position[0], position[1])] = source;
      row.low = Math.min(row.low, position[0] >> 2);
      row.high = Math.max(row.high, (position[0] >> 2) + 1);
      groups = Math.max(groups, row.high);
    }
    return bit;
  };

  // Cell 0 stands for none.
  let cell = 1;
  const rows = rowsOf(panel.rows || [], digits.length);
  const firstDigits = rows.map(row => row[0]);
  // One flat loop takes less stack than a loop of rows around one of digits.
  for (const index of ([] as number[]).concat.apply([], rows as number[][])) {
    const digit: Digit = digits[index] || {};
    const name = `panel.digits[${index}]`;
    if (firstDigits.includes(index)) facts.push({
      rowSet: (2 << facts.length) | Rows.None, low: Sizes.Groups, high: 0,
    });
    else if (digit.minus) fail(name + " has a minus, which only the first digit of a row may have");
    if (digit.minus) wire(digit.minus, name + ".minus", 16 * cell++);
    compiled.cellOf[index] = cell;
    const kind = wireSegments(wire, digit, name, cell);
    const kindIndex = noteKind(compiled.kinds, kindNames, kind);
    const marks = wireMarks(wire, digit, name, cell);
    compiled.traits[cell++] = (kindIndex << Trait.KindShift) | marks | (digit.minus ? Trait.Minus : 0);
  }
  for (const kind of compiled.kinds) fitFont(kind);
  for (const row of rows) {
    const strip = describeStrip(compiled, facts.shift()!, compiled.cellOf[row[0]], row.length);
    compiled.strips.push(strip);
  }

  const icons = panel.icons || {};
  for (const name in icons) compiled.iconBits["#" + name] = wire(icons[name], "panel.icons." + name, 0);
  compiled.wiring = new Int16Array(compiled.wiring.subarray(0, 16 * groups));
  return compiled;
}

/** The digits of each row. Those that no row lists form one more. @inline */
function rowsOf(listed: readonly (readonly number[])[], count: number): (readonly number[])[] {
  const unplaced: number[] = [];
  while (unplaced.length < count) unplaced.push(unplaced.length);
  for (const members of listed) {
    if (!isArray(members) || !members.length) refuse("panel.rows", "lists of digit indices");
    for (const member of members) unplaced.splice(choose(member, "a digit in panel.rows", unplaced), 1);
  }
  return listed.concat(unplaced.length ? [unplaced] : []);
}

/** Returns the digit's Kind, with no font yet. Segments that share a position are lit by the first. @inline */
function wireSegments(wire: Wire, digit: Digit, name: string, cell: number): Kind {
  const hasWideSegment = digit.g2 || digit.h || digit.i || digit.j || digit.k || digit.l || digit.m;
  const wide = !!(digit.g1 || (!digit.g && hasWideSegment));
  const segments = (wide ? "a b c d e f g1 g2 h i j k l m" : "a b c d e f g").split(" ") as Segment[];
  const shared: Record<string, number> = {};
  const ties: number[] = [];
  let lacking = 0;
  for (let bit = 0; bit < segments.length; bit++) {
    const position = digit[segments[bit]];
    const place = "#" + (position as unknown as string);
    if (position === undefined) {
      lacking |= 1 << bit;
    } else {
      if (shared[place]) ties.push(shared[place] | (1 << bit));
      else wire(position, name + "." + segments[bit], 16 * cell + bit);
      shared[place] |= 1 << bit;
    }
  }
  if (lacking + 1 == 1 << segments.length) fail(name + " must have at least one segment");
  return { wide, lacking, ties } as Kind;
}

/** The index of a kind among those of the panel. @inline */
function noteKind(kinds: Kind[], names: string[], kind: Kind): number {
  const name = JSON.stringify(kind);
  if (!names.includes(name)) {
    names.push(name);
    kinds.push(kind);
  }
  return names.indexOf(name);
}

/** Returns the Traits of the digit's point and colon. @inline */
function wireMarks(wire: Wire, digit: Digit, name: string, cell: number): number {
  const colon = digit.colon || [];
  let traits = 0;
  if (digit.dp) {
    wire(digit.dp, name + ".dp", 16 * cell + Mark.PointBit);
    traits |= Trait.Point;
  }
  if (!isArray(colon)) refuse(name + ".colon", "a list of positions");
  for (const dot of colon) {
    traits |= Trait.Colon;
    if (digit.dp && "" + (dot as unknown as string) == digit.dp.join()) traits |= Trait.SharedDot;
    else wire(dot, name + ".colon", 16 * cell + Mark.ColonBit);
  }
  return traits;
}
