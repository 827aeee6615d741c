// @part motion
import type * as Api from "HT1621";
import { checkFunction, checkNumber, checkOptions } from "../check";
import { fail, refuse } from "../fail";
import { Resource } from "../chip/core";
import { endTask, startTask } from "../chip/tasks";
import { plainText } from "./awkward";
import { checkIndex } from "./digits";
import { drawLetters, finishLetters } from "./draw";
import { Glyph, type Glass, type Strip } from "./glass";
import { beforeDraw } from "./prepare";
import { layText } from "./text";

/** The digits that a text passes over. */
interface Track {
  from: number;
  width: number;
}

export function scroll(glass: Glass, text: string, given?: Api.ScrollOptions): void {
  if (typeof text != "string") refuse("text", "a string");
  const options = checkOptions<Api.ScrollOptions>(given, "options", { row: 0, interval: 300, repeat: true, done: undefined });
  const strip = glass.strips[checkIndex(options.row, "row", glass.strips.length)];
  const resource = Resource.Scroll + strip.rowStart;
  const core = glass.core;
  checkNumber(options.interval, "interval", 20, 864e5);
  if (options.done !== undefined) checkFunction(options.done, "done");
  // A point that vanished as it passed a digit without one would turn 1.5 into 15.
  const pairs = pairsOf(plainText(glass, text), strip.pointMask + 1 == 1 << strip.size);
  const track = trackFor(strip, pairs);

  /** How many letters have left the track; negative while the text comes in from the right. */
  let gone = 0;
  const step = () => {
    const visible = pairs.slice(2 * Math.max(gone, 0), 2 * (gone + track.width)).split("\0").join("");
    // Padded to the full width, the text has one place only.
    const before = " ".repeat(track.from + Math.max(-gone, 0));
    const after = " ".repeat(strip.size - track.from - Math.min(track.width, pairs.length / 2 - gone));
    layText(strip, before + visible + after, false, "");
    core.link.paint(strip);
    gone++;
    if (2 * gone <= pairs.length) return;
    gone = 1 - track.width;
    if (options.repeat) return;
    endTask(core, resource);
    if (options.done) options.done();
  };
  beforeDraw(core);
  endTask(core, resource);
  startTask(core, resource, undefined, step, options.interval);
  core.isWatched = true;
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
    const letters = pairs[at].repeat(strip.size);
    drawLetters(strip, letters);
    finishLetters(strip, letters);
    for (let digit = 0; digit < strip.size; digit++) if (strip.cells[digit] == Glyph.None) unable |= 1 << digit;
  }
  let track: Track = { from: 0, width: 0 };
  let from = 0;
  for (let end = 1; end <= strip.size; end++) {
    if (unable & (1 << (end - 1))) from = end;
    if (end - from > track.width) track = { from, width: end - from };
  }
  if (!track.width) fail("no digit of this row can show the whole text");
  return track;
}
