import assert from "node:assert/strict";
import { EmulatedBoard } from "../../board";
import { flashingScenarios } from "../support/flashing";
import { mappingScenario } from "../support/mapping";
import { TARGET } from "../support/target";

describe("the emulated board on a loopback port", () => {
  it("has finished booting before anyone can connect", () => {
    const board = EmulatedBoard.blank({ profile: TARGET });
    board.type("6 * 7\n");
    board.advance(100);
    assert.match(board.takeOutput(), /=42/);
  });

  flashingScenarios(() => EmulatedBoard.blank({ profile: TARGET }));
  mappingScenario(profile => EmulatedBoard.blank({ profile }));
});
