import assert from "node:assert/strict";
import { EmulatedBoard, loadPanel } from "#board/index";
import { check, checkingScenarios } from "../support/checking";
import { ht1621, scratchFolder } from "../support/command";
import { onCable, onPort } from "../support/port";
import { flashingScenarios } from "../support/flashing";
import { map, mappingScenario } from "../support/mapping";
import { TARGET } from "../support/target";
import { watcherOf } from "../support/watcher";

describe("the emulated board on a loopback port", () => {
  it("has finished booting before anyone can connect", () => {
    const board = EmulatedBoard.blank({ profile: TARGET });
    board.type("6 * 7\n");
    board.advance(100);
    assert.match(board.takeOutput(), /=42/);
  });

  // Espruino's RP2040 port reads USB only while it is idle, so no Ctrl-C reaches a loop there.
  const loops = TARGET.board === "rp2040" ? [] : ["while (true);", "setInterval(function () { while (true); }, 10);"];
  for (const loop of loops) {
    it(`is flashed at the first try while it runs ${loop}`, async () => {
      const board = EmulatedBoard.blank({ profile: TARGET });
      board.store({ ".bootcde": `setTimeout(function () { ${loop} }, 100);` });
      board.resetMcu();
      board.advance(2000);
      const cwd = scratchFolder({ "app.js": "var fresh = 1;" });
      const { code, output } = await onPort(board, port =>
        ht1621(["flash", "app.js", "--board", TARGET.board, "--port", port, "--small"], { cwd }));
      assert.equal(code, 0, output);
      assert.equal(board.run("fresh"), 1);
    });
  }

  it("is said to have no program when the link is cut in mid-upload", async () => {
    const board = EmulatedBoard.blank({ profile: TARGET });
    board.store({ ".bootcde": "var old = 1;" });
    const { code, output } = await onPort(board, (port, server) => ht1621(
      ["flash", "--board", TARGET.board, "--port", port], { answer: said => void (/Sent \d/.test(said) && server.close()) },
    ));
    assert.deepEqual([code, /was lost.\nThe board now has no program/.test(output)], [1, true], output);
    board.powerCycle();
    assert.equal(board.run("typeof old"), "undefined");
  });

  checkingScenarios(profile => EmulatedBoard.blank({ profile }), onPort);
  flashingScenarios(() => EmulatedBoard.blank({ profile: TARGET }), onPort);
  mappingScenario(profile => EmulatedBoard.blank({ profile }), onPort);

  if (TARGET.board === "mdbt42q") {
    it("takes at most 4,500 bytes of stack for the mapper", async () => {
      const board = EmulatedBoard.blank({ profile: TARGET });
      const { code, output } = await onCable(board, port => map(port, scratchFolder(), watcherOf(board)));
      const stack = board.takeStackUse();
      assert.ok(code === 0 && stack > 2000 && stack <= 4500, `${stack} bytes\n${output}`);
    });

    it("has the memory for check to reach the last order, with the largest panel", async () => {
      const [panel, { cs, wr, data }] = ["panasonic-sc-hc20-14seg", TARGET.pins];
      const pins = { cs: data, wr: cs, data: wr };
      const board = EmulatedBoard.blank({ profile: { ...TARGET, pins, panel: loadPanel(panel) } });
      const { output } = await check(board, { panel });
      assert.match(output, /ok: The figures read right/);
      assert.doesNotMatch(board.takeOutput(), /MEMORY/);
    });
  }
});
