import type * as Api from "HT1621";
import { checkFunction, checkInterval, checkOptions } from "../../checks/check";
import { fail, refuse } from "../../checks/fail";
import { TaskId, type SteppedTask } from "../../chip/core";
import { beforeChange } from "../../chip/state";
import { announce } from "../../chip/tasks/on-draw";
import { dropTask, isRunning, resumeTask, scheduleStep, startTask } from "../../chip/tasks/tasks";
import { bytesOf, now, translate } from "../../natives";
import { colonBits, drawLetters, finishLetters, paint } from "../draw";
import { checkGlyphs } from "../errors/characters";
import { checkIndex } from "../errors/digits";
import { Glyph, Mark, type Font, type Glass, type Strip } from "../glass";
import { tidy } from "../text";

interface Scroll extends SteppedTask {
  strip: Strip;
  /** One for each digit, and the mark that follows some of them. */
  letters: string;
  marks: string[];
  /** The track is the run of digits that the text passes over. */
  trackStart: number;
  trackWidth: number;
  /** How many letters have left the track. It is negative while the text comes in from the right. */
  gone: number;
  repeats: boolean;
}

export function scroll(glass: Glass, given: string, givenOptions?: Api.ScrollOptions): void {
  if (typeof given != "string") refuse("text", "a string");
  const options: Api.ScrollOptions = { row: 0, interval: 300, repeat: true, done: undefined };
  if (givenOptions !== undefined) checkOptions(givenOptions, "options", options);
  const strip = (typeof options.row == "number" && glass.strips[options.row]) as Strip;
  if (!strip) checkIndex(options.row, "row", glass.strips.length);
  const ms = options.interval!;
  const done = options.done;
  checkInterval(ms, "interval");
  if (done !== undefined) checkFunction(done, "done");

  const core = glass.core;
  const id = TaskId.Scroll + strip.first;
  const text = tidy(given);
  const purpose = "" + ms + options.repeat + text;
  // A page may have drawn over its own scroll, and still have it go on.
  const mayGoOn = core.page || core.scrolling! & strip.rowSet;
  let task: Scroll | undefined;
  if (!mayGoOn || !resumeTask(core, id, purpose, done)) {
    task = {
      core, id, purpose, done, stepMs: ms, dueAt: now(), step: stepScroll, redraw: drawScroll,
      strip, letters: "", marks: [], trackStart: 0, trackWidth: strip.size, gone: 0, repeats: options.repeat!,
    };
    // Marks are kept only if every digit has a point, which fills the mask with ones. A point that vanished as it
    // passed a digit without one would turn 1.5 into 15.
    splitMarks(task, text, strip.pointMask + 1 == 1 << strip.size);
    if (strip.otherFonts || !canShowAll(strip.font, task.letters)) narrowTrack(glass, task);
    beforeChange(core, "digits", strip.rowSet);
    startTask(task);
    scheduleStep(task, ms);
  }
  core.announce = announce;
  core.scrolling! |= strip.rowSet;
  if (task) task.redraw!(task);
}

/** Without `keepMarks`, a mark becomes a low bar. A mark with no letter of its own gets a blank one. @inline */
function splitMarks(task: Scroll, text: string, keepMarks: boolean): void {
  let read = 0;
  for (const piece of text.split(/[.,:]/)) {
    read += piece.length;
    const mark = text[read++];
    task.letters += !mark ? piece : keepMarks ? piece || " " : piece + "_";
    if (mark && keepMarks) task.marks[task.letters.length - 1] = mark;
  }
}

/** @cached */
function canShowAll(font: Font, letters: string): boolean {
  const shapes = new Uint16Array(letters.length);
  translate(bytesOf(letters), shapes, font);
  return !shapes.includes(Glyph.NoneInCell);
}

/** Takes the longest run of digits that can show every letter. @inline */
function narrowTrack(glass: Glass, task: Scroll): void {
  const strip = task.strip;
  checkGlyphs(glass, task.letters);
  task.trackWidth = 0;
  for (let start = 0, end = 1; end <= strip.size; end++) {
    if (!canShowAll((strip.otherFonts && strip.otherFonts[end - 1]) || strip.font, task.letters)) start = end;
    if (end - start > task.trackWidth) {
      task.trackStart = start;
      task.trackWidth = end - start;
    }
  }
  if (!task.trackWidth) fail("the row cannot show that text");
}

/** @cached */
function stepScroll(task: Scroll): void {
  const core = task.core;
  const length = task.letters.length;
  if (!isRunning(task)) return;
  if (!(core.scrolling! & task.strip.rowSet)) return dropTask(core, task.id);
  scheduleStep(task, task.stepMs);
  if (++task.gone > length && task.repeats) task.gone = 1 - task.trackWidth;
  task.redraw!(task);
  if (task.repeats || task.gone < length) return;
  dropTask(core, task.id);
  core.scrolling! &= ~task.strip.rowSet;
  if (task.done) task.done();
}

/** Shows what is visible of the text, unless something has been drawn over its row. @cached */
function drawScroll(task: Scroll): void {
  const strip = task.strip;
  const gone = task.gone;
  if (!(task.core.scrolling! & strip.rowSet)) return;
  const visible = task.letters.slice(Math.max(gone, 0), gone + task.trackWidth);
  const placed = (" ".repeat(task.trackStart + Math.max(-gone, 0)) + visible).padEnd(strip.size, " ");
  drawLetters(strip, placed);
  if (strip.otherFonts) finishLetters(strip, placed);
  for (const letter in task.marks) {
    const place = +letter - gone;
    const digit = place + task.trackStart;
    if (place >= 0 && place < task.trackWidth) {
      strip.cells[digit] |= task.marks[letter] == ":" ? colonBits(strip, digit) : Mark.Point;
    }
  }
  paint(task.core, strip);
}
