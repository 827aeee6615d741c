// Timing calls on the emulated board, in counted cycles.
import { EmulatedBoard, loadPanel } from "#board/index";
import { familyOf } from "#board/families";
import { wholeDriver } from "#board/payload/firmware";
import { buildProfile } from "#board/payload/profile";
import { DRIVER_EDGES } from "#board/sim/limits";
import { perform } from "../support/memory";
import { PINS, SPARE, TARGET } from "../support/target";

export const SAMPLES = 5;
const MARKER = SPARE[2];
export const SETUP = `var HT1621 = require("HT1621"), profile = require("HT1621-profile");
  var chip = HT1621.connect(profile.pins, profile.options), lcd = new HT1621.Display(chip, profile.panel);
  var list = []; while (list.length < 32) list.push(list.length & 15); var all32 = new Uint8Array(list);`;

/** dist/HT1621.js as it is. That is larger and slower than what `flash` stores, so the targets hold for both. */
function withPlainDriver(family) {
  const board = EmulatedBoard.blank({ profile: TARGET });
  board.store({ HT1621: wholeDriver(family) });
  return board;
}

const flashed = {};

export async function boardWith(options, panel = "pdc-6x1", setup = SETUP, pins = PINS) {
  const profile = { ...TARGET, pins, options, panel: loadPanel(panel) };
  const family = familyOf(profile);
  const board = (flashed[family.name] ??= withPlainDriver(family)).clone(profile);
  board.store({ "HT1621-profile": buildProfile(profile) });
  board.chip.timing.edges = DRIVER_EDGES;
  board.run(`${setup};0`);
  return board;
}

/** The time of `code` in a function, between two edges of a spare pin. */
function once(board, before, code) {
  const edges = [];
  board.run(`${MARKER}.reset(); ${before};0`);
  board.chip.takeFrames();
  const stop = board.wires.listen(pin => pin === MARKER && edges.push(board.micros));
  perform(board, `(function () {${MARKER}.set();${code};${MARKER}.reset();})()`);
  stop();
  return { micros: edges[1] - edges[0], frames: board.chip.takeFrames() };
}

function median(board, before, code) {
  const samples = Array.from({ length: SAMPLES }, () => once(board, before, code));
  return samples.sort((a, b) => a.micros - b.micros)[SAMPLES >> 1];
}

/** The ms of one call on a board that has not made it before, less that of no code. */
export function firstCall(board, code, before) {
  const overhead = median(board, "", "").micros;
  return (once(board, before, code).micros - overhead) / 1000;
}

/** The median time of `code`, less that of no code. */
export function measure(board, before, code) {
  const overhead = median(board, before, "").micros;
  const { micros, frames } = median(board, before, code);
  const sum = pick => frames.reduce((total, frame) => total + pick(frame), 0);
  return {
    ms: (micros - overhead) / 1000,
    wireMs: sum(frame => frame.end - frame.start) / 1000,
    clocks: sum(frame => frame.bits.length),
  };
}
