// @part scroll
import type * as Api from "HT1621";
import { checkFunction, checkNumber, checkOptions, choose, fail } from "../check";
import { Resource } from "../chip/core";
import { endTask, startTask } from "../chip/tasks";
import { checkRow, plainText } from "./awkward";
import { drawLetters } from "./draw";
import { Glyph, type Glass, type Strip } from "./glass";
import { beforeDraw, useWiring } from "./prepare";
import { layText } from "./text";

/** The digits that a text passes over. */
interface Track {
  from: number;
  width: number;
}

export function scroll(glass: Glass, text: string, given?: Api.ScrollOptions): void {
  if (typeof text != "string") fail("text must be a string");
  const options = checkOptions<Api.ScrollOptions>(given, "options", { row: 0, interval: 300, repeat: true, done: undefined });
  const strip = glass.rows[checkRow(options.row, glass.rows.length)];
  const resource = Resource.Scroll + strip.row;
  const core = glass.core;
  choose(options.repeat, "repeat", [true, false]);
  checkNumber(options.interval, "interval", 20, 864e5);
  if (options.done !== undefined) checkFunction(options.done, "done");
  // A point that vanished as it passed a digit without one would turn 1.5 into 15.
  const pairs = pairsOf(plainText(glass, text), strip.points + 1 == 1 << strip.size);
  const track = trackFor(strip, pairs);

  /** How many letters have left the track; negative while the text comes in from the right. */
  let gone = 0;
  const step = () => {
    const visible = pairs.slice(2 * Math.max(gone, 0), 2 * (gone + track.width)).split("\0").join("");
    // Padded to the full width, the text has one place only.
    const before = " ".repeat(track.from + Math.max(-gone, 0));
    const after = " ".repeat(strip.size - track.from - Math.min(track.width, pairs.length / 2 - gone));
    layText(strip, before + visible + after, false, "", false);
    useWiring(glass);
    core.bus.paint(strip);
    gone++;
    if (2 * gone <= pairs.length) return;
    gone = 1 - track.width;
    if (options.repeat) return;
    endTask(core, resource);
    if (options.done) options.done();
  };
  beforeDraw(glass);
  startTask(core, resource, undefined, step, options.interval);
  core.readyFor = undefined;
  step();
}

/** Two bytes for each digit: a letter, then its mark or a zero byte. Without `keepMarks`, a mark becomes a low bar. @inline */
function pairsOf(text: string, keepMarks: boolean): string {
  let pairs = "";
  for (const character of text) {
    if (!".,:".includes(character)) pairs += character + "\0";
    else if (!keepMarks) pairs += "_\0";
    else pairs = pairs.endsWith("\0") ? pairs.slice(0, -1) + character : pairs + " " + character;
  }
  return pairs;
}

/** The longest run of digits that can show every letter. @inline */
function trackFor(strip: Strip, pairs: string): Track {
  let unable = 0;
  for (let at = 0; strip.otherFonts && at < pairs.length; at += 2) {
    drawLetters(strip, pairs[at].repeat(strip.size), false);
    for (let digit = 0; digit < strip.size; digit++) if (strip.cells[digit] == Glyph.None) unable |= 1 << digit;
  }
  let track: Track = { from: 0, width: 0 };
  let from = 0;
  for (let end = 1; end <= strip.size; end++) {
    if (unable & (1 << (end - 1))) from = end;
    if (end - from > track.width) track = { from, width: end - from };
  }
  if (!track.width) fail("no digit of this row can show all the characters of the text");
  return track;
}
