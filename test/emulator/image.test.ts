import assert from "node:assert/strict";
import path from "node:path";
import { loadImages } from "#board/emulator/image";
import { scratchFolder } from "../support/command";

const vectors = entry => Buffer.from(new Uint32Array([0x20018000, entry]).buffer);
const load = (content, board) => loadImages({ image: path.join(scratchFolder({ image: content }), "image") }, board).flash;

function hexRecord(address, kind, data) {
  const bytes = [data.length, address >> 8, address & 255, kind, ...data];
  return `:${Buffer.from([...bytes, -bytes.reduce((sum, byte) => sum + byte)]).toString("hex")}\r\n`;
}

describe("an image", () => {
  it("of an STM32 may be linked for either address of its flash", () => {
    for (const entry of [0x00012275, 0x08012275]) assert.equal(load(vectors(entry), "pico").readUInt32LE(0x10004), entry);
  });

  it("may be Intel hex, whose damaged line is named", () => {
    const hex = hexRecord(0, 4, [0, 1]) + hexRecord(0xf000, 0, vectors(0x20001)) + hexRecord(0, 1, []);
    assert.equal(load(hex, "mdbt42q").readUInt32LE(0x1f004), 0x20001);
    assert.throws(() => load(hex.replace("0080", "0081"), "mdbt42q"), /image:2: .*damaged/);
  });

  it("for another board is refused", () => {
    assert.throws(() => load(vectors(0x00012275), "wifi"), /not an Espruino image for the wifi/);
    assert.throws(() => load("hello", "pico"), /not an Espruino image for the pico/);
  });
});
