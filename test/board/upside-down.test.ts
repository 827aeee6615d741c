import assert from "node:assert/strict";
import path from "node:path";
import { loadPanel, loadProfile, VirtualBoard } from "#board/index";
import { readRows } from "#board/draw/read";
import { ht1621, scratchFolder } from "../support/command";
import { CONNECT } from "../support/scenario";

const turnedProfile = panel => path.join(scratchFolder({
  "p.json": JSON.stringify({ board: "pico", pins: loadProfile("pico").pins, panel, upsideDown: true }),
}), "p.json");

/** What is seen, and what the same RAM reads as with the glass the right way up. */
async function bothWays(panel, call) {
  const board = await VirtualBoard.start({ profile: turnedProfile(panel) });
  board.run(`${CONNECT} ${call}`);
  return [board.text(), ...readRows(loadPanel(panel), board.visibleRam())];
}

describe("a profile with upsideDown", () => {
  it("turns the digits, their order and the rows, and uses no point", async () => {
    assert.deepEqual(await bothWays("pdc-6x1", "lcd.print(268.6)"), ["   269", "692   "]);
    assert.deepEqual(await bothWays("sonoff-powr3-thr3", "lcd.print(60)"), ["  60", "    ", "09  "]);
    assert.deepEqual(await bothWays("panasonic-sc-hc20-14seg", 'lcd.print("WN")'), ["WN      ", "      NM"]);
  });

  it("keeps a colon", async () => {
    assert.deepEqual(await bothWays("4digit-degree", "lcd.time([20, 56])"), ["20:56", "95:02"]);
  });

  it("is rendered as it is seen, and stays turned in a new project", async () => {
    const [profile, cwd] = [turnedProfile("pdc-6x1"), scratchFolder()];
    assert.match((await ht1621(["render", "--board", profile, "269"])).output, /showing 269</);
    await ht1621(["init", "--board", profile, "--panel", "4digit-degree"], { cwd });
    assert.deepEqual(loadProfile(path.join(cwd, "profile.json")).panel, loadProfile(profile, "4digit-degree").panel);
  });
});
