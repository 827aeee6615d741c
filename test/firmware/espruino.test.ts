// Parts of Espruino that the stubs imitate. These run on the real interpreter too, which keeps the stubs honest.
import assert from "node:assert/strict";
import { BOARD_TYPES } from "#board/espruino/boards";
import { bareBoard, scenario } from "../support/scenario";
import { TARGET } from "../support/target";

const STORAGE = [
  ['s.write("a", 65); s.read("a")', "A"],
  ['s.write("a", [72, 105]); s.read("a")', "Hi"],
  ['s.write("a", new Uint8Array([72, 111])); s.read("a")', "Ho"],
  ['s.write("a", { b: 1 }); s.read("a")', '{"b":1}'],
  ['s.writeJSON("a", { b: [1, "x\\":"], "c d": null }); [s.read("a"), s.readJSON("a")]', ['{b:[1,"x\\":"],"c d":null}', { b: [1, 'x":'], "c d": null }]],
  ['s.write("a", "{b:"); [s.readJSON("a", true), s.readJSON("none"), s.read("none")].map(each => typeof each)', ["undefined", "undefined", "undefined"]],
  ['s.write("a", "abcdef"); [s.read("a", 2, 2), s.read("a", 4, 9), s.read("a", 9), s.read("a", -1, 1)]', ["cd", "ef", "", "a"]],
  ['"" + new Uint8Array(s.readArrayBuffer("a"), 1, 2)', "98,99"],
  ['s.write("b1", "x"); s.write("ab", "x"); s.list(/^b/)', ["b1"]],
  ['s.write("n".repeat(29), "x"); [s.list(/^n/)[0].length, s.read("n".repeat(30))]', [28, "x"]],
  ['s.write("p", "ab", 0, 5); s.write("p", "d", 3); s.read("p")', "ab\xFFd\xFF"],
  ['s.write("p", "e", 3)', /already written/],
  ['s.write("p", "efg", 4)', /Too much data/],
  ['s.write("q", "x", 1)', /Unable to find or create/],
  ['s.write("q", "")', /zero length|pointer to data/],
  ['s.write("q", "x", 0, 4e6)', /Unable to find or create/],
  ['var f = s.open("log", "w"); f.write("one\\n"); s.open("log", "a").write(2); f = s.open("log", "r"); ' +
    "[f.getLength(), f.readLine(), f.read(9), typeof f.read(1)]", [5, "one\n", "2", "undefined"]],
  ['[s.list(/^log/), s.list(/^log/, { sf: true }), s.list(/^log/, { sf: false })]', [["log\x01"], ["log"], []]],
  ['f.write("x")', /Can't write in this mode/],
  ['s.open("log", "x")', /Invalid mode/],
  ['f.erase(); s.list(/^log/)', []],
  ['var before = s.hash(/^b1/); s.write("b1", "yy"); before != s.hash(/^b1/)', true],
  ["s.getStats().totalBytes", BOARD_TYPES[TARGET.board].storage],
];

describe("Espruino", () => {
  scenario("has a Storage that takes and gives these", async () => {
    const board = await bareBoard();
    board.run('var s = require("Storage"); 0');
    for (const [code, expected] of STORAGE) {
      if (expected instanceof RegExp) assert.throws(() => board.run(code), expected, code);
      else assert.deepEqual(board.run(code), expected, code);
    }
  });

  scenario("waits at its prompt for a bracket to be closed", async () => {
    const board = await bareBoard();
    for (const line of ["print(6 * 7", ', "(" /* )', "*/)"]) {
      assert.doesNotMatch(board.takeOutput(), /42|Error/);
      board.type(`${line}\r`);
      board.advance(100);
    }
    assert.match(board.takeOutput(), /42 \(/);
  });

  scenario("takes bytes on Bluetooth, if the board has that", async () => {
    const board = await bareBoard();
    if (!BOARD_TYPES[TARGET.board].libraries.includes("bluetooth")) {
      return assert.throws(() => board.inputs.serial("Bluetooth", "a"), /has no Bluetooth/);
    }
    board.run('var heard = ""; Bluetooth.on("data", text => heard += text); 0');
    board.inputs.serial("Bluetooth", "21.5");
    board.advance(100);
    assert.equal(board.run("heard"), "21.5");
  });
});
