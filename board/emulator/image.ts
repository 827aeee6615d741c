import fs from "node:fs";
import type { BoardName } from "../espruino/boards";
import { UserError } from "../host/errors";
import { M4_BOARDS, type M4Board } from "./boards";

export const RP2040_FLASH = { base: 0x10000000, size: 2 * 1024 * 1024 };
const M4_FLASH_SIZE = 512 * 1024;
const BOOT_ROM_SIZE = 16384;

export interface ImagePaths {
  /** An Espruino image for the board: .uf2 or .bin for an RP2040, else .bin or .hex. By default, $ESPRUINO_IMAGE. */
  image?: string;
  /** The RP2040's boot ROM, as a binary. By default, $RP2040_BOOTROM. Other boards need none. */
  bootrom?: string;
}

export interface Images {
  flash: Uint8Array;
  bootrom: Uint32Array;
}

export function loadImages(paths: ImagePaths, board: BoardName = "rp2040"): Images {
  const m4 = M4_BOARDS[board];
  if (!m4 && board !== "rp2040") throw new UserError(`There is no emulator for the ${board}. There is one for: rp2040, ${Object.keys(M4_BOARDS).join(", ")}.`);
  const image = paths.image || process.env.ESPRUINO_IMAGE || "";
  const bootrom = paths.bootrom || process.env.RP2040_BOOTROM || "";
  const missing = [
    problemWith(image, "ESPRUINO_IMAGE (or --image)", m4 ? `an Espruino image for the ${board} (.bin or .hex)` : "an Espruino RP2040 image (.uf2 or .bin)"),
    !m4 && problemWith(bootrom, "RP2040_BOOTROM (or --bootrom)", "the RP2040's 16 KB boot ROM (.bin)"),
  ].filter(Boolean);
  if (missing.length) throw new UserError(`The emulated board cannot start:\n${missing.join("\n")}`);
  return m4 ? { flash: readM4Flash(image, m4, board), bootrom: new Uint32Array() } : { flash: readRp2040Flash(image), bootrom: readBootRom(bootrom) };
}

function problemWith(file: string, name: string, what: string): string | undefined {
  if (!file) return `  set ${name} to the path of ${what}`;
  if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile()) return `  ${name} must be ${what}, but there is no file ${file}`;
  return undefined;
}

function readBootRom(file: string): Uint32Array {
  const bytes = fs.readFileSync(file);
  if (bytes.length > BOOT_ROM_SIZE || bytes.toString("latin1", 0x10, 0x13) !== "Mu\x01") {
    throw new UserError(`${file} is not an RP2040 boot ROM: that is a raw binary of 16 KB`);
  }
  const words = new Uint32Array(BOOT_ROM_SIZE / 4);
  Buffer.from(words.buffer).set(bytes);
  return words;
}

/** A vector table begins with a stack pointer in SRAM, and then the address of code that follows the table. */
function hasVectors(flash: Buffer, offset: number, base: number): boolean {
  const entry = flash.readUInt32LE(offset + 4) - base;
  return flash.readUInt32LE(offset) >>> 20 === 0x200 && entry > offset && entry < flash.length;
}

function readRp2040Flash(file: string): Buffer {
  const bytes = fs.readFileSync(file);
  const flash = Buffer.alloc(RP2040_FLASH.size, 0xff);
  if (bytes.toString("latin1", 0, 4) === "UF2\n") {
    for (let block = 0; block + 512 <= bytes.length; block += 512) {
      const offset = bytes.readUInt32LE(block + 12) - RP2040_FLASH.base;
      if (offset >= 0) bytes.copy(flash, offset, block + 32, block + 32 + bytes.readUInt32LE(block + 16));
    }
  } else {
    bytes.copy(flash);
  }
  // The vector table follows the 256-byte second-stage loader.
  if (!hasVectors(flash, 0x100, RP2040_FLASH.base)) throw new UserError(`${file} is not an RP2040 image: give a .uf2 or a raw .bin`);
  return flash;
}

/** Takes Intel hex, a binary of the whole flash, or one of the application alone. */
function readM4Flash(file: string, { flashBase, start }: M4Board, name: string): Buffer {
  const bytes = fs.readFileSync(file);
  const flash = Buffer.alloc(M4_FLASH_SIZE, 0xff);
  if (bytes.toString("latin1", 0, 1) === ":") copyHex(bytes.toString("latin1"), flash, flashBase, file);
  else bytes.copy(flash, bytes.length >= 8 && (bytes.readUInt32LE(4) & ~flashBase) >= start ? start : 0);
  // An STM32 also has its flash at address 0, and Espruino is linked for that.
  if (!hasVectors(flash, start, flashBase) && !hasVectors(flash, start, 0)) throw new UserError(`${file} is not an Espruino image for the ${name}: give its .bin or .hex`);
  return flash;
}

function copyHex(text: string, flash: Buffer, flashBase: number, file: string): void {
  const [DATA, SEGMENT, LINEAR] = [0, 2, 4];
  let upper = 0;
  text.trimEnd().split(/\r?\n/).forEach((line, index) => {
    const record = Buffer.from(line.slice(1), "hex");
    const [length, , , kind] = record;
    if (record.length !== length + 5 || record.reduce((sum, byte) => sum + byte, 0) & 255) throw new UserError(`${file}:${index + 1}: this line of the image is damaged`);
    const offset = (upper + record.readUInt16BE(1)) & ~flashBase;
    if (kind === SEGMENT || kind === LINEAR) upper = record.readUInt16BE(4) * (kind === SEGMENT ? 16 : 65536);
    else if (kind === DATA && offset >= 0 && offset < flash.length) record.copy(flash, offset, 4, 4 + length);
  });
}
