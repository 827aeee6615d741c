// @part compile
import type { Digit, Panel, Position, Segment } from "HT1621";
import { Sizes, wiringIndex } from "../bus/bus";
import { checkWhole, choose, fail } from "../check";
import { Bytes, isArray, isWhole } from "../natives";
import { loadFont, reduceFont } from "./font";
import { Mark, Trait, type CompiledPanel, type Kind } from "./glass";
import { describeStrip } from "./strip";

/** A panel part-way through compiling. */
interface Draft {
  compiled: CompiledPanel;
  commons: number;
  /** Which positions are taken, by 4 x SEG + COM. */
  used: Bytes;
  /** What tells each of `compiled.kinds` from the others. */
  kindNames: string[];
}

/** Checks a panel and compiles it. */
export function compilePanel(panel: Panel): CompiledPanel {
  if (!panel || !isArray(panel.digits) || !isArray(panel.rows || [])) fail("panel must be an object with arrays of digits and rows");
  const digits = panel.digits;
  choose(panel.bias, "panel.bias", ["1/2", "1/3"]);
  checkWhole(digits.length, "the number of panel.digits", 0, Sizes.Digits);
  const compiled: CompiledPanel = {
    build: BUILD,
    wiring: new Uint16Array(Sizes.Positions),
    cellOf: new Bytes(digits.length),
    traits: new Uint16Array(2 * digits.length + 1),
    kinds: [],
    rows: [],
    icons: {},
    levels: {},
  };
  const draft: Draft = { compiled, commons: checkWhole(panel.commons, "panel.commons", 2, 4), used: new Bytes(Sizes.Positions), kindNames: [] };

  let cell = 1;
  const rows = rowsOf(panel.rows || [], digits.length);
  for (const members of rows) {
    for (const index of members) {
      const digit: Digit = digits[index] || {};
      const name = `panel.digits[${index}]`;
      if (digit.minus && index !== members[0]) fail(name + " has a minus, which only the first digit of a row may have");
      if (digit.minus) wire(draft, digit.minus, name + ".minus", 16 * cell++);
      compiled.cellOf[index] = cell;
      const kind = wireSegments(draft, digit, name, cell);
      const marks = wireMarks(draft, digit, name, cell);
      compiled.traits[cell++] = (kind << Trait.KindShift) | marks | (digit.minus ? Trait.Minus : 0);
    }
    compiled.rows.push(describeStrip(compiled, cell - members.length, members.length));
  }

  const icons = panel.icons || {};
  for (const name in icons) compiled.icons["#" + name] = wire(draft, icons[name], "panel.icons." + name, 0);
  findLevels(compiled);
  return compiled;
}

/** The digits of each row. Those that no row lists form one more. @inline */
function rowsOf(listed: readonly (readonly number[])[], count: number): (readonly number[])[] {
  const unplaced: number[] = [];
  while (unplaced.length < count) unplaced.push(unplaced.length);
  for (const row of listed) {
    if (!isArray(row) || !row.length) fail("panel.rows must be lists of digit indices");
    for (const member of row) unplaced.splice(choose(member, "a digit in panel.rows", unplaced), 1);
  }
  return listed.concat(unplaced.length ? [unplaced] : []);
}

/** Takes a position for a bit of a cell, or with a `source` of 0 for an icon. Returns 4 x SEG + COM. */
function wire(draft: Draft, position: Position, name: string, source: number): number {
  if (!isArray(position) || position.length != 2) fail(name + " must be [SEG, COM]");
  const seg = position[0];
  const com = position[1];
  if (!isWhole(seg, Sizes.Ram - 1) || !isWhole(com, draft.commons - 1)) {
    checkWhole(seg, name + " SEG", 0, Sizes.Ram - 1);
    checkWhole(com, name + " COM", 0, draft.commons - 1);
  }
  const bit = 4 * seg + com;
  if (draft.used[bit]) fail(name + " must be a position of its own");
  draft.used[bit] = 1;
  draft.compiled.wiring[wiringIndex(seg, com)] = source;
  return bit;
}

/** Returns the index of the digit's Kind. Segments that share a position are lit by the first of them. @inline */
function wireSegments(draft: Draft, digit: Digit, name: string, cell: number): number {
  const wide = !!(digit.g1 || (!digit.g && (digit.g2 || digit.h || digit.i || digit.j || digit.k || digit.l || digit.m)));
  const segments = (wide ? "a b c d e f g1 g2 h i j k l m" : "a b c d e f g").split(" ") as Segment[];
  const groups: Record<string, number> = {};
  let lacking = 0;
  for (let bit = 0; bit < segments.length; bit++) {
    const position = digit[segments[bit]];
    const place = "#" + (position as unknown as string);
    if (position === undefined) {
      lacking |= 1 << bit;
    } else {
      if (!groups[place]) wire(draft, position, name + "." + segments[bit], 16 * cell + bit);
      groups[place] |= 1 << bit;
    }
  }
  if (lacking + 1 == 1 << segments.length) fail(name + " must have at least one segment");

  const ties: number[] = [];
  for (const group of Object.values(groups)) {
    const hasSeveralBits = group & (group - 1);
    if (hasSeveralBits) ties.push(group);
  }
  const kindName = [wide, lacking, ties].join();
  if (!draft.kindNames.includes(kindName)) {
    const kind: Kind = { font: loadFont(wide), wide, lacking, ties };
    if (lacking || ties.length) reduceFont(kind);
    draft.kindNames.push(kindName);
    draft.compiled.kinds.push(kind);
  }
  return draft.kindNames.indexOf(kindName);
}

/** Returns the Traits of the digit's point and colon. @inline */
function wireMarks(draft: Draft, digit: Digit, name: string, cell: number): number {
  const colon = digit.colon || [];
  let traits = 0;
  if (digit.dp) {
    wire(draft, digit.dp, name + ".dp", 16 * cell + Mark.PointBit);
    traits |= Trait.Point;
  }
  if (!isArray(colon)) fail(name + ".colon must be a list of positions");
  for (const dot of colon) {
    traits |= Trait.Colon;
    if (digit.dp && "" + (dot as unknown as string) == digit.dp.join()) traits |= Trait.SharedDot;
    else wire(draft, dot, name + ".colon", 16 * cell + Mark.ColonBit);
  }
  return traits;
}

/** Notes each run of icons such as battery1, battery2 and battery3. @inline */
function findLevels(compiled: CompiledPanel): void {
  for (const first in compiled.icons) {
    if (!first.endsWith("1")) continue;
    const stem = first.slice(0, -1);
    const bars: number[] = [];
    while (stem + (bars.length + 1) in compiled.icons) bars.push(compiled.icons[stem + (bars.length + 1)]!);
    compiled.levels[stem] = new Bytes(bars);
  }
}
