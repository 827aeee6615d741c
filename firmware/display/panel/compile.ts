import type { Digit, Panel, Position, Segment } from "HT1621";
import { isWiredTo, Sizes, mapIndex, type SegmentMap } from "../../bus/bus";
import { checkWhole, choose } from "../../checks/check";
import { fail, refuse } from "../../checks/fail";
import { biasCommand } from "../../chip/commands";
import { Family, Models } from "../../family";
import { Bytes, isArray, isWhole } from "../../natives";
import { Mark, Trait, type CompiledPanel, type Kind, type Strip } from "../glass";
import { fitFont } from "./font";
import { pdc6x1 } from "./pdc-6x1";
import { describeStrip, type RowFacts } from "./strip";

/** The indices of a row's digits. */
type Members = readonly number[];

const enum Most {
  Digits = 24,
}

/** Checks a panel and compiles it. With none, that is an HT1621's PDC-6X1. */
export function compile(given: Panel | undefined): CompiledPanel {
  const panel = Family.Commons <= 4 && given === undefined ? pdc6x1() : given!;
  checkOutline(panel);
  const rows = rowsOf(panel.rows || [], panel.digits.length);
  const compiled = emptyPanel(panel);
  const wire = wirer(compiled.segmentMap, panel.commons - 1);
  wireDigits(compiled, wire, panel.digits, rows);
  wireIcons(compiled, wire, panel.icons || {});
  for (const kind of compiled.kinds) fitFont(kind);
  describeRows(compiled, rows);
  return compiled;
}

/** @inline */
function checkOutline(panel: Panel): void {
  if (!panel || !isArray(panel.digits) || !isArray(panel.rows || [])) {
    refuse("panel", "an object with arrays of digits and rows");
  }
  if (Family.HasBias ? panel.commons == 8 : panel.commons <= 4) fail("that panel needs the module HT" + Models.OtherNumber);
  choose(panel.bias, "panel.bias", Family.HasBias ? ["1/2", "1/3"] : ["1/4"]);
  checkWhole(panel.commons, "panel.commons", Family.HasBias ? 2 : Family.Commons, Family.Commons);
  checkWhole(panel.digits.length, "the number of panel.digits", 0, Most.Digits);
}

/** @inline */
function emptyPanel(panel: Panel): CompiledPanel {
  return {
    strips: [],
    iconBits: {},
    build: BUILD,
    drive: biasCommand(panel.bias, panel.commons),
    segmentMap: new Int16Array(Sizes.Positions),
    cellOf: new Bytes(panel.digits.length),
    traits: new Int16Array(2 * panel.digits.length + 1),
    kinds: [],
  };
}

/** Takes a position for a bit of a cell, or with a `source` of 0 for an icon. Returns the number of its bit of RAM. */
type Wire = (position: Position, name: string, source: number) => number;

/** Gives a Wire that refuses a position which the chip lacks, or which it has had before. @inline */
function wirer(segmentMap: SegmentMap, lastCom: number): Wire {
  const used = new Bytes(Sizes.Positions);
  return (position, name, source) => {
    const isPair = isArray(position) && position.length == 2;
    if (!isPair || !isWhole(position[0], Sizes.Segs - 1) || !isWhole(position[1], lastCom)) {
      refuse(name, `[SEG, COM], with SEG from 0 to 31 and COM from 0 to ${lastCom}`);
    }
    const bit = Family.Commons * position[0] + position[1];
    if (used[bit]++) refuse(name, "a position of its own");
    segmentMap[mapIndex(bit >> 2, bit & 3)] = source;
    return bit;
  };
}

/** Gives each digit and each minus the next cell. Cell 0 stands for none. @inline */
function wireDigits(compiled: CompiledPanel, wire: Wire, digits: readonly Digit[], rows: Members[]): void {
  const firstDigits = rows.map(row => row[0]);
  const kindNames: string[] = [];
  /** By position, the cell whose colon it is wired to. */
  const colonCells: Record<string, number> = {};
  let cell = 1;
  // One flat loop takes less stack than a loop of rows around one of digits.
  for (const index of ([] as number[]).concat.apply([], rows as number[][])) {
    const digit: Digit = digits[index] || {};
    const name = `panel.digits[${index}]`;
    if (digit.minus) {
      if (!firstDigits.includes(index)) fail(name + " has a minus: only the first digit of a row may");
      wire(digit.minus, name + ".minus", 16 * cell++);
    }
    compiled.cellOf[index] = cell;
    const kind = wireSegments(wire, digit, name, cell);
    const kindIndex = noteKind(compiled.kinds, kindNames, kind);
    const marks = wireMarks(compiled.traits, colonCells, wire, digit, name, cell);
    compiled.traits[cell++] = (kindIndex << Trait.KindShift) | marks | (digit.minus ? Trait.Minus : 0);
  }
}

/** @inline */
function wireIcons(compiled: CompiledPanel, wire: Wire, icons: Record<string, Position>): void {
  for (const name in icons) compiled.iconBits["#" + name] = wire(icons[name], "panel.icons." + name, 0);
}

/** Makes a strip of each row, and cuts the segment map off after the last group that they reach. @inline */
function describeRows(compiled: CompiledPanel, rows: Members[]): void {
  let groups = 1;
  for (const row of rows) {
    const facts: RowFacts = { rowSet: 1 << compiled.strips.length, low: 0, high: 0 };
    const strip = describeStrip(compiled, facts, compiled.cellOf[row[0]], row.length);
    findGroups(strip, compiled.segmentMap);
    compiled.strips.push(strip);
    groups = Math.max(groups, strip.high);
  }
  compiled.segmentMap = new Int16Array(compiled.segmentMap.subarray(0, 16 * groups));
}

/** Sets the groups of addresses that a strip reaches over. @inline */
function findGroups(strip: Strip, segmentMap: SegmentMap): void {
  for (let index = 0; index < Sizes.Positions; index++) {
    if (!isWiredTo(strip, segmentMap[index])) continue;
    if (!strip.high) strip.low = index >> 4;
    strip.high = (index >> 4) + 1;
  }
}

/** The digits of each row. Those that no row lists form one more. @inline */
function rowsOf(listed: readonly Members[], count: number): Members[] {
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
  const hasWideSegment = digit.a1 || digit.d1 || digit.g2 || digit.h || digit.i || digit.j || digit.k || digit.l || digit.m;
  const wide = !!(digit.g1 || (!digit.g && hasWideSegment));
  const segments = (wide ? "a b c d e f g1 g2 h i j k l m" : "a b c d e f g").split(" ") as Segment[];
  const shared: Record<string, number> = {};
  const ties: number[] = [];
  let lacking = 0;
  for (let bit = 0; bit < segments.length; bit++) {
    // On 16 segments, a and d come in halves, which light together.
    const segment = segments[bit];
    const position = digit[segment] || digit[(segment + 1) as Segment];
    const secondHalf = bit < 4 && digit[(segment + 2) as Segment];
    if (secondHalf) wire(secondHalf, name + "." + segment + 2, 16 * cell + bit);
    const place = "#" + (position as unknown as string);
    if (position === undefined) {
      lacking |= 1 << bit;
    } else {
      if (shared[place]) ties.push(shared[place] | (1 << bit));
      else wire(position, name + "." + segment, 16 * cell + bit);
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

/** Returns the Traits of the digit's point and colon. A colon that shares a position changes the earlier one's too. @inline */
function wireMarks(
  allTraits: Int16Array,
  colonCells: Record<string, number>,
  wire: Wire,
  digit: Digit,
  name: string,
  cell: number,
): number {
  const colon = digit.colon || [];
  let traits = 0;
  if (digit.dp) {
    wire(digit.dp, name + ".dp", 16 * cell + Mark.PointBit);
    traits |= Trait.Point;
  }
  if (!isArray(colon)) refuse(name + ".colon", "a list of positions");
  for (const dot of colon) {
    const place = "#" + (dot as unknown as string);
    const earlier = colonCells[place];
    if (earlier < cell) {
      const isPair = earlier == cell - 2 && allTraits[earlier] & Trait.AnyColon;
      allTraits[earlier] = (allTraits[earlier] & ~Trait.AnyColon) | (isPair ? Trait.PairedColon : 0);
    } else if (place == "#" + (digit.dp as unknown as string)) {
      traits |= Trait.Colon | Trait.SharedDot;
    } else {
      wire(dot, name + ".colon", 16 * cell + Mark.ColonBit);
      colonCells[place] = cell;
      traits |= Trait.Colon;
    }
  }
  return traits;
}
