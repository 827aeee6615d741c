// A panel in the form that the driver draws on. As parsed JSON it would take hundreds of variables.
import type { Patch, SegmentMap } from "../bus/bus";
import type { Core } from "../chip/core";
import type { Bytes } from "../natives";

/** A cell holds a digit's segments from bit 0 up, and these. */
export const enum Mark {
  PointBit = 14,
  ColonBit = 15,
  Point = 1 << 14,
  Colon = 1 << 15,
}

/** Segment masks by Latin-1 code. */
export type Font = Int8Array | Int16Array;

export const enum Glyph {
  /** In a font, a character that cannot be shown. */
  None = -1,
  /** The same, once it is in a cell. */
  NoneInCell = 0xffff,
}

/** What digits with the same segments have in common. */
export interface Kind {
  font: Font;
  /** The shapes that a person would read as a numeral. */
  numerals: Font;
  /** True for a digit of the 14-segment family. */
  wide: boolean;
  /** The segments that the digit lacks. */
  lacking: number;
  /** Groups of segments that share a position. */
  ties: number[];
}

/** What one digit has. The index of its Kind stands above these bits. */
export const enum Trait {
  Point = 1,
  Colon = 2,
  /** One dot of the colon is the point. */
  SharedDot = 4,
  /** The cell before the digit's own is its minus sign. */
  Minus = 8,
  /** It lights together with the colon two digits on, and with no other. Neither digit then has `Colon`. */
  PairedColon = 16,
  AnyColon = Colon | PairedColon,
  KindShift = 5,
}

/**
 * A row, or a field of one. Its digits count from 0, and each mask has a bit for each.
 * A cell holds the segments of one digit or of one minus sign, and is a word of the patch.
 */
export interface Strip extends Patch {
  size: number;
  /** Its row, as a set of `Rows`. */
  rowSet: number;
  pointMask: number;
  colonMask: number;
  sharedDots: number;
  /** The places at which a time of three parts ends, if its separators are paired colons. */
  pairedEnds: number;
  /** The font of its last digit. */
  font: Font;
  /** The fonts that differ from `font`, by digit. Present if it has a sign, or a reduced or different digit. */
  otherFonts: Font[] | undefined;
  /** 1 if it has a minus sign of its own, in the cell before its digits. */
  signs: number;
  /** For a count of digits, the next count that ends on a point; more than `size` if there is none. */
  toNextPoint: Bytes;
  /** For a count of digits, the largest count up to it that ends on a point; 0 if there is none. */
  toLastPoint: Bytes;
  /** What pads a number with zeros: "0", or a space for a digit that has no 0. */
  zeroPad: string;
  /** Spaces up to the first digit that can show a minus, and then the minus. */
  minusPad: string;
  /** Its digits' part of `words`. `attach` sets both. */
  cells: Uint16Array;
  /**
   * Once a field has blinked: its bits in each group's word. The spare nibble above each address's has them again
   * without points and colons, whose change is no new value.
   */
  litBits?: number[];
}

/** Everything in this is plain data, so the build can work it out on the host. */
export interface CompiledPanel {
  /** Names the build of the driver that made it. */
  build: number;
  /** The command that sets its bias and its commons. */
  drive: number;
  segmentMap: SegmentMap;
  /** The cell of each digit, and the Traits of each cell. */
  cellOf: Bytes;
  traits: Int16Array;
  kinds: Kind[];
  strips: Strip[];
  /** Positions by "#" + name. The prefix keeps names such as "on" clear of Espruino's built-ins. */
  iconBits: Record<string, number | undefined>;
}

export interface Glass extends CompiledPanel {
  core: Core;
}

/** Gives a strip its owner and its cells. @inline */
export function attach(strip: Strip, glass: Glass): void {
  strip.owner = glass;
  strip.words = new Uint16Array(strip.count);
  strip.cells = strip.signs ? strip.words.subarray(1) : strip.words;
}

/** @inline */
export function cellAt(strip: Strip, place: number): number {
  return strip.first + strip.signs + place;
}

/** @inline */
export function kindOf(panel: CompiledPanel, cell: number): Kind {
  return panel.kinds[panel.traits[cell] >> Trait.KindShift];
}
