import type * as Api from "HT1621";
import { checkBusFree } from "../../bus/busy";
import { checkFunction, checkNumber, checkOptions } from "../../checks/check";
import { fail, refuse } from "../../checks/fail";
import { beforeChange, Rows } from "../../chip/core";
import { carryOn, scheduleStep, type Beat } from "../../chip/hooks/beat";
import { setListener } from "../../chip/hooks/listeners";
import { endTask } from "../../chip/tasks";
import { drawLetters, finishLetters, paint } from "../draw";
import { Glyph, type Glass, type Strip } from "../glass";
import { checkGlyphs } from "../seldom/check-characters";
import { checkIndex } from "../seldom/check-digits";
import { layText, tidy } from "../text";
import { now } from "../../natives";
import { Motion } from "./stop";

interface Scroll extends Beat {
  whenOver?: () => void;
}

/** The digits that a text passes over. */
interface Track {
  from: number;
  width: number;
}

export function scroll(glass: Glass, given: string, givenOptions?: Api.ScrollOptions): void {
  if (typeof given != "string") refuse("text", "a string");
  const options = checkOptions<Api.ScrollOptions>(givenOptions, "options", {
    row: 0, interval: 300, repeat: true, done: undefined,
  });
  checkIndex(options.row, "row", glass.strips.length);
  const ms = checkNumber(options.interval, "interval", 20, 864e5);
  if (options.done !== undefined) checkFunction(options.done, "done");
  checkBusFree();

  const core = glass.core;
  const strip = glass.strips[options.row!];
  const name = `${Motion.Prefix}scroll${strip.rowSet}`;
  const text = tidy(given);
  const purpose = `${ms}${options.repeat}${text}`;
  const running = carryOn<Scroll>(core, name, purpose);
  if (running) return void (running.whenOver = options.done);

  checkGlyphs(glass, text);
  // A point that vanished as it passed a digit without one would turn 1.5 into 15.
  const pairs = pairsOf(text, strip.pointMask + 1 == 1 << strip.size);
  const track = trackFor(strip, pairs);
  /** How many letters have left the track; negative while the text comes in from the right. */
  let gone = 0;

  const end = () => {
    endTask(core, name);
  };
  const beat: Scroll = {
    purpose,
    whenOver: options.done,
    stepMs: ms,
    dueAt: now(),
    timer: 0,
    step() {
      // A mishap can leave a timer that nobody knows of.
      if (core.tasks[name] !== beat) return;
      scheduleStep(beat, ms);
      layStep(strip, pairs, track, gone);
      paint(core, strip);
      if (2 * ++gone <= pairs.length) return;
      gone = 1 - track.width;
      if (options.repeat) return;
      end();
      if (beat.whenOver) beat.whenOver();
    },
    finish() {
      clearTimeout(beat.timer);
      setListener(core, name);
    },
  };
  beforeChange(core, "digits", strip.rowSet);
  // Whatever replaces the row ends the scroll.
  setListener(core, name, { interest: strip.rowSet & ~Rows.None, hear: end });
  core.tasks[name] = beat;
  beat.step();
}

/** Puts what is visible of the text in the strip's cells. @inline */
function layStep(strip: Strip, pairs: string, track: Track, gone: number): void {
  const visible = pairs.slice(2 * Math.max(gone, 0), 2 * (gone + track.width)).split("\0").join("");
  // Padded to the full width, the text has one place only.
  const before = " ".repeat(track.from + Math.max(-gone, 0));
  const after = " ".repeat(strip.size - track.from - Math.min(track.width, pairs.length / 2 - gone));
  layText(strip, before + visible + after, false, "");
}

/** Two bytes a digit: a letter, then its mark or a zero. Without `keepMarks`, a mark becomes a low bar. @inline */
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
    for (let digit = 0; digit < strip.size; digit++) if (strip.cells[digit] == Glyph.NoneInCell) unable |= 1 << digit;
  }
  let track: Track = { from: 0, width: 0 };
  let from = 0;
  for (let end = 1; end <= strip.size; end++) {
    if (unable & (1 << (end - 1))) from = end;
    if (end - from > track.width) track = { from, width: end - from };
  }
  if (!track.width) fail("the row cannot show that text");
  return track;
}
