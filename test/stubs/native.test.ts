import assert from "node:assert/strict";
import { VirtualBoard } from "#board/index";
import { assemble } from "#board/program/assemble";
import { At } from "../../firmware/bus/thumb/layout";
import { seeded } from "../support/random";
import { CONNECT, connectedBoard } from "../support/scenario";

const SPY = `var memory, routine, nativeCall = E.nativeCall;
  E.nativeCall = (entry, signature, code) => {
    memory = new Uint8Array(E.toArrayBuffer(code));
    return routine = nativeCall(entry, signature, code);
  };`;

describe("the Thumb routine", () => {
  it("touches nothing but its buffers, whatever its arguments and their contents", async () => {
    const board = await connectedBoard();
    const random = seeded(5);
    const wild = () => random.pick([
      random.between(-3, 40), random.between(-(2 ** 31), 2 ** 31 - 1),
      2 ** random.between(5, 31) - random.between(0, 1),
    ]);
    board.clock.mhz = 16;
    board.run(`${SPY} ${CONNECT}`);
    const codeAndPins = () => board.run(`"" + memory.subarray(${At.End})`);
    const before = codeAndPins();
    for (let round = 1500; round--; ) {
      const rubbish = Array.from({ length: At.End }, () => random.pick([0, 0, 1, 8, 255, random.between(0, 255)]));
      board.run(
        `memory.set([${rubbish}]); routine(${random.chance(0.9) ? random.between(1, 8) : wild()}, ${wild()}, ` +
        `${wild()}, ${wild()})`,
      );
    }
    assert.equal(codeAndPins(), before);
  });

  it("runs each kind of call first, from each alignment that E.defrag() moves it to", async () => {
    const board = await connectedBoard();
    const calls = [
      "lcd.print(N)", "chip.write(20, [N])", "chip.read(0, 1)", "chip.tone(0)", "chip.init()",
      'lcd.icon("battery1", N % 2)', "chip.modify(20, 1, () => N)",
    ];
    for (const call of calls) {
      for (const value of [1, 2, 3, 4]) {
        board.run(`E.defrag(); ${call.replace("N", String(value))}; lcd.print(${value})`);
        assert.deepEqual(
          [board.text().trim(), board.run("chip.verify()"), board.chip.violations], [String(value), true, []],
        );
      }
    }
  });

  it("would be caught if it strayed, or ran from an odd address", async () => {
    const board = VirtualBoard.blank();
    const call = source =>
      board.run(`E.nativeCall(1, "int(int)", E.toFlatString([${[...assemble(source)]}]))(0x20003ffc)`);
    assert.equal(call("mov r0, #7\nbx lr"), 7);
    assert.throws(() => call("str r1, [r0]\nbx lr"), /Hard fault.*0x20003ffc/);
    assert.throws(() => call("mov r4, #0\nbx lr"), /did not restore/);
    board.run("E.defrag()");
    assert.throws(() => call("bx lr"), /Hard fault/);
  });
});
