import assert from "node:assert/strict";
import { VirtualBoard } from "../../board";
import { assemble } from "../../board/build/assemble";
import { At } from "../../firmware/bus/layout";
import { seeded } from "../support/random";
import { CONNECT, connectedBoard } from "../support/scenario";

const SPY = `var memory, routine, nativeCall = E.nativeCall;
  E.nativeCall = (entry, signature, code) => { memory = new Uint8Array(E.toArrayBuffer(code)); return routine = nativeCall(entry, signature, code); };`;

describe("the Thumb routine", () => {
  it("touches nothing but its buffers, whatever its arguments and their contents", async () => {
    const board = await connectedBoard();
    const random = seeded(5);
    const wild = () => random.pick([random.between(-3, 40), random.between(-(2 ** 31), 2 ** 31 - 1), 2 ** random.between(5, 31) - random.between(0, 1)]);
    board.clock.mhz = 16;
    board.run(`${SPY} ${CONNECT} var buffers = memory.length - ${At.End - At.Sent}`);
    const codeAndPins = () => board.run('"" + memory.subarray(0, buffers)');
    const before = codeAndPins();
    for (let round = 1500; round--; ) {
      const rubbish = Array.from({ length: At.End - At.Sent }, () => random.pick([0, 0, 1, 8, 255, random.between(0, 255)]));
      board.run(`memory.set([${rubbish}], buffers); routine(${random.chance(0.9) ? random.between(1, 6) : wild()}, ${wild()}, ${wild()})`);
    }
    assert.equal(codeAndPins(), before);
  });

  it("runs from wherever E.defrag() moves it", async () => {
    const board = await connectedBoard();
    for (const value of [1, 2, 3]) {
      board.run(`E.defrag(); lcd.print(${value})`);
      assert.deepEqual([board.text().trim(), board.run("chip.verify()")], [String(value), true]);
    }
  });

  it("would be caught if it strayed", async () => {
    const board = VirtualBoard.blank();
    const call = source => board.run(`E.nativeCall(1, "int(int)", E.toFlatString([${[...assemble(source)]}]))(0x20003ffc)`);
    assert.equal(call("mov r0, #7\nbx lr"), 7);
    assert.throws(() => call("str r1, [r0]\nbx lr"), /Hard fault.*0x20003ffc/);
    assert.throws(() => call("mov r4, #0\nbx lr"), /did not restore/);
  });
});
