// Runs a program with the whole driver and with a small build, for comparing the two.
import assert from "node:assert/strict";
import { buildApp, firmwareOf } from "#board/payload/firmware";
import { loadProfile, VirtualBoard } from "#board/index";

/** All that can be seen of a run. Places in a trace are left out, since they lie in other code. */
function observe(profile, files, ms) {
  const board = VirtualBoard.blank({ profile });
  board.store(files);
  board.resetMcu();
  const moments = [];
  for (let time = 0; time <= ms; time += 250) {
    // The two boot at different speeds, so the moments lie between those at which timers are due.
    board.advance(time ? 250 : 20);
    moments.push([String(board.chip.ram), { ...board.chip.settings }, board.toneHz]);
  }
  return { moments, printed: board.takeOutput().replace(/^ +at .*\n/gm, ""), violations: board.chip.violations };
}

/** Returns the small build, and what both printed. */
export async function assertSameWhenSmall(file, profile = loadProfile("mdbt42q"), ms = 1500) {
  const program = await buildApp(file, false);
  const [whole, small] = [
    await firmwareOf(profile, program, { small: false }), await firmwareOf(profile, program, { small: true }),
  ];
  const expected = observe(profile, whole.files, ms);
  assert.doesNotMatch(expected.printed, /not a function/);
  assert.deepEqual(observe(profile, small.files, ms), expected);
  return { ...small.small, printed: expected.printed };
}
