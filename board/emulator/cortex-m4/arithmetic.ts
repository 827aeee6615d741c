// The 32-bit instructions that add, combine and pick out bits.
import { rotateRight } from "./bits";
import { PC, type Core } from "./core";

const PACK_HALVES = 6;
/** What an immediate's byte is multiplied by, for each of the four patterns. */
const REPEATS = [1, 0x10001, 0x1000100, 0x1010101];

const twelveBits = (high: number, low: number) => ((high & 0x400) << 1) | ((low >> 4) & 0x700) | (low & 255);
const shiftCount = (low: number) => ((low >> 10) & 28) | ((low >> 6) & 3);

/** With PC as the first operand, ORR and ORN are MOV and MVN. With PC as the result, only the flags are kept. */
function combine(core: Core, high: number, low: number, b: number): void {
  const { r, alu } = core;
  const rd = (low >> 8) & 15;
  const setsFlags = (high & 16) !== 0;
  const a = r[high & 15];
  const orZero = (high & 15) === PC ? 0 : a;
  let result: number;
  switch ((high >> 5) & 15) {
    case 0: result = alu.logic(a & b, setsFlags); break; // AND
    case 1: result = alu.logic(a & ~b, setsFlags); break; // BIC
    case 2: result = alu.logic(orZero | b, setsFlags); break; // ORR
    case 3: result = alu.logic(orZero | ~b, setsFlags); break; // ORN
    case 4: result = alu.logic(a ^ b, setsFlags); break; // EOR
    case 8: result = alu.add(a, b, 0, setsFlags); break; // ADD
    case 10: result = alu.add(a, b, alu.carry, setsFlags); break; // ADC
    case 11: result = alu.add(a, ~b, alu.carry, setsFlags); break; // SBC
    case 13: result = alu.subtract(a, b, setsFlags); break; // SUB
    case 14: result = alu.subtract(b, a, setsFlags); break; // RSB
    default: return core.unknown(high, low);
  }
  if (rd !== PC) r[rd] = result;
}

export function dataWithImmediate(core: Core, high: number, low: number): void {
  const encoded = twelveBits(high, low);
  const isRotated = encoded >= 0x400;
  const value = isRotated ? rotateRight((low & 255) | 128, encoded >> 7) : Math.imul(low & 255, REPEATS[encoded >> 8]);
  core.alu.shiftedOut = isRotated ? value >>> 31 : core.alu.carry;
  combine(core, high, low, value);
}

export function dataWithRegister(core: Core, high: number, low: number): void {
  const { r } = core;
  const b = core.alu.shiftByImmediate(r[low & 15], (low >> 4) & 3, shiftCount(low));
  if (((high >> 5) & 15) !== PACK_HALVES) return combine(core, high, low, b);
  const a = r[high & 15];
  r[(low >> 8) & 15] = low & 0x20 ? (a & ~0xffff) | (b & 0xffff) : (b & ~0xffff) | (a & 0xffff);
}

export function plainImmediate(core: Core, high: number, low: number): void {
  const { r, alu } = core;
  const rn = high & 15;
  const rd = (low >> 8) & 15;
  const immediate = twelveBits(high, low);
  const position = shiftCount(low);
  // A field's width less one, or its top bit.
  const extent = low & 31;
  const base = rn === PC ? r[PC] & ~3 : r[rn];
  switch ((high >> 4) & 31) {
    case 0: r[rd] = base + immediate; break; // ADDW
    case 10: r[rd] = base - immediate; break; // SUBW
    case 4: r[rd] = (rn << 12) | immediate; break; // MOVW
    case 12: r[rd] = (r[rd] & 0xffff) | (rn << 28) | (immediate << 16); break; // MOVT
    case 16: case 18: case 24: case 26: { // SSAT, USAT
      const least = high & 0x80 ? 0 : -(2 ** extent);
      r[rd] = Math.max(least, Math.min(2 ** extent - 1, alu.shift(r[rn], (high >> 4) & 2, position)));
      break;
    }
    case 20: r[rd] = (r[rn] << (31 - position - extent)) >> (31 - extent); break; // SBFX
    case 28: r[rd] = (r[rn] << (31 - position - extent)) >>> (31 - extent); break; // UBFX
    case 22: { // BFI, BFC
      const mask = (-1 >>> (31 - extent + position)) << position;
      r[rd] = (r[rd] & ~mask) | (rn === PC ? 0 : (r[rn] << position) & mask);
      break;
    }
    default: core.unknown(high, low);
  }
}
