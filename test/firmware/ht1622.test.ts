// What is the HT1622's own. The suites that do not depend on a panel run on it too.
import assert from "node:assert/strict";
import { loadPanel } from "#board/index";
import { assertRefused, connectedBoard, onBothBuses, scenario, sentCommands } from "../support/scenario";
import { SPARE, TARGET, THREE_WIRES } from "../support/target";

const panel = "dm8ba10";

describe("an HT1622", () => {
  onBothBuses("shows ten digits of 16 segments, and never clicks", async bus => {
    const board = await connectedBoard({ bus, panel, refresh: 100 });
    board.run("lcd.print(-12345.6789)");
    assert.equal(board.text(), "-12345.6789");
    board.run('lcd.print("WATT 21\\xB0C"); chip.init(); chip.sleep(); chip.wake()');
    board.advance(350);
    assert.deepEqual([board.text(), board.chip.tonesBegun], ["WATT 21°C ", 0]);
  });

  scenario("starts a tone with its pitch alone", async () => {
    const board = await connectedBoard({ panel });
    board.run("chip.tone(2000); chip.tone(4000); chip.tone(0)");
    assert.deepEqual(sentCommands(board), [0x60, 0x40, 0x08]);
  });

  scenario("refuses what only an HT1621 has, and names the module for that", async () => {
    const board = await connectedBoard({ panel });
    assertRefused(board, "chip.configure({ commons: 4 })", /cannot be configured/);
    for (const code of [0x09, 0x0c, 0x0e, 0x14, 0x29]) assertRefused(board, `chip.command(${code})`, /code must be/);
    assertRefused(board, "chip.write(63, [1, 2])", /must be/);
    assertRefused(board, `HT1621.connect({ ${THREE_WIRES} }, { clock: "crystal" })`, /clock must be/);
    assertRefused(board, `HT1621.connect({ ${THREE_WIRES} }, { model: "CS1621" })`, /needs the module HT1621/);
    assertRefused(board, 'new HT1621.Display(chip, { bias: "1/3", commons: 4, digits: [] })', /needs the module HT1621/);
  });

  scenario("is refused by the HT1621's driver, which names the module for it", async () => {
    const board = await connectedBoard();
    assertRefused(board, `HT1621.connect({ ${THREE_WIRES} }, { model: "TM1622" })`, /needs the module HT1622/);
    assertRefused(board, 'new HT1621.Display(chip, { bias: "1/4", commons: 8, digits: [] })', /needs the module HT1622/);
  });

  onBothBuses("shares its bus with a second one", async bus => {
    const second = { pins: { ...TARGET.pins, cs: SPARE[0] }, options: { bus }, panel: loadPanel(panel) };
    const both = await connectedBoard({ bus, panel, wires: 3, displays: { second } });
    both.run(`var other = profile.displays.second;
      new HT1621.Display(HT1621.connect(other.pins, other.options), other.panel).print("SECOND"); lcd.print(1)`);
    assert.deepEqual([both.text(), both.display("second").text()], ["         1", "SECOND    "]);
    assert.deepEqual(both.display("second").chip.violations, []);
  });
});
