// The 32-bit instructions whose operands are all registers: shifts, extensions, byte operations, multiplies and divides.
import { bit, reverseBytes, reverseHalves, rotateRight, signExtend, wordOf } from "./bits";
import { PC, type Core } from "./core";

const BYTE_SHIFTS = [0, 8, 16, 24];
const DIVIDE_CYCLES = 5;

export function registerOperation(core: Core, high: number, low: number): void {
  const { r, alu } = core;
  const rd = (low >> 8) & 15;
  const a = r[high & 15];
  const b = r[low & 15];
  const group = (high >> 4) & 31;
  const variant = (low >> 4) & 15;
  if (group < 8 && !variant) { // LSL, LSR, ASR, ROR
    r[rd] = alu.logic(alu.shift(a, group >> 1, b & 255), (group & 1) === 1);
    return;
  }
  if (group < 6 && !(group & 2) && variant & 8) { // SXTAH, UXTAH, SXTAB, UXTAB, and the same with nothing added
    const rotated = rotateRight(b, 8 * (variant & 3));
    const width = group & 4 ? 8 : 16;
    r[rd] = ((high & 15) === PC ? 0 : a) + (group & 1 ? rotated & ((1 << width) - 1) : signExtend(rotated, width));
    return;
  }
  const addend = low >> 12 === PC ? 0 : r[low >> 12];
  switch (group * 16 + variant) {
    case 0x84: r[rd] = addBytes(core, a, b); break; // UADD8
    case 0xa8: r[rd] = BYTE_SHIFTS.reduce((word, shift, index) => word | ((bit(core.byteFlags, index) ? a : b) & (255 << shift)), 0); break; // SEL
    case 0x98: r[rd] = reverseBytes(b); break; // REV
    case 0x99: r[rd] = reverseHalves(b); break; // REV16
    case 0x9a: r[rd] = reverseBits(b); break; // RBIT
    case 0x9b: r[rd] = signExtend(reverseHalves(b), 16); break; // REVSH
    case 0xb8: r[rd] = Math.clz32(b); break; // CLZ
    case 0x100: r[rd] = addend + Math.imul(a, b); break; // MUL, MLA
    case 0x101: r[rd] = addend - Math.imul(a, b); break; // MLS
    case 0x110: case 0x111: case 0x112: case 0x113: // SMULxy, SMLAxy
      r[rd] = addend + half(a, variant & 2) * half(b, variant & 1);
      break;
    case 0x19f: r[rd] = divide(core, a, b); break; // SDIV
    case 0x1bf: r[rd] = divide(core, a >>> 0, b >>> 0); break; // UDIV
    case 0x180: case 0x1a0: case 0x1c0: case 0x1e0: case 0x1e6:
      multiplyLong(core, high, low);
      break;
    default: core.unknown(high, low);
  }
}

function half(value: number, isTop: number): number {
  return isTop ? value >> 16 : signExtend(value, 16);
}

function reverseBits(value: number): number {
  return wordOf(index => bit(value, 31 - index));
}

function divide(core: Core, dividend: number, divisor: number): number {
  core.time.spent += DIVIDE_CYCLES;
  return divisor ? dividend / divisor : 0;
}

function addBytes(core: Core, a: number, b: number): number {
  const sums = BYTE_SHIFTS.map(shift => ((a >> shift) & 255) + ((b >> shift) & 255));
  core.byteFlags = wordOf(index => sums[index] > 255, 4);
  return sums.reduce((word, sum, index) => word | ((sum & 255) << BYTE_SHIFTS[index]), 0);
}

/** SMULL, UMULL, SMLAL, UMLAL and UMAAL. */
function multiplyLong({ r }: Core, high: number, low: number): void {
  const unsigned = (value: number) => BigInt(value >>> 0);
  const widen = high & 0x20 ? unsigned : BigInt;
  const bottom = low >> 12;
  const top = (low >> 8) & 15;
  let product = widen(r[high & 15]) * widen(r[low & 15]);
  if (high & 0x40) product += unsigned(r[bottom]) + (low & 0xf0 ? unsigned(r[top]) : unsigned(r[top]) << 32n);
  r[bottom] = Number(BigInt.asIntN(32, product));
  r[top] = Number(BigInt.asIntN(32, product >> 32n));
}
