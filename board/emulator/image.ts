import fs from "node:fs";
import type { ImagePaths } from "../entry";
import { UserError } from "../errors";

export const FLASH_BASE = 0x10000000;
export const FLASH_SIZE = 2 * 1024 * 1024;
const BOOT_ROM_SIZE = 16384;

export interface Images {
  flash: Buffer;
  bootrom: Uint32Array;
}

export function loadImages(paths: ImagePaths): Images {
  const image = paths.image || process.env.ESPRUINO_IMAGE;
  const bootrom = paths.bootrom || process.env.RP2040_BOOTROM;
  const missing = [
    problemWith(image, "ESPRUINO_IMAGE (or --image)", "an Espruino RP2040 image (.uf2 or .bin)"),
    problemWith(bootrom, "RP2040_BOOTROM (or --bootrom)", "the RP2040's 16 KB boot ROM (.bin)"),
  ].filter(Boolean);
  if (!image || !bootrom || missing.length) throw new UserError(`The emulated board cannot start:\n${missing.join("\n")}`);
  return { flash: readFlash(image), bootrom: readBootRom(bootrom) };
}

function problemWith(file: string | undefined, name: string, what: string): string | undefined {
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

function readFlash(file: string): Buffer {
  const bytes = fs.readFileSync(file);
  const flash = Buffer.alloc(FLASH_SIZE, 0xff);
  if (bytes.toString("latin1", 0, 4) === "UF2\n") {
    for (let block = 0; block + 512 <= bytes.length; block += 512) {
      const offset = bytes.readUInt32LE(block + 12) - FLASH_BASE;
      if (offset >= 0) bytes.copy(flash, offset, block + 32, block + 32 + bytes.readUInt32LE(block + 16));
    }
  } else {
    bytes.copy(flash);
  }
  // The vector table follows the 256-byte second-stage loader, and begins with a stack pointer in SRAM.
  if (flash.readUInt32LE(0x100) >>> 20 !== 0x200) throw new UserError(`${file} is not an RP2040 image: give a .uf2 or a raw .bin`);
  return flash;
}
