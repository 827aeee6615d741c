// The single-precision floating-point unit. Doubles can be moved, but not computed with.
import { bit } from "./bits";
import { PC, type Core } from "./core";

const SLOW_CYCLES = 13;
const INT = { least: -0x80000000, most: 0x7fffffff, mostUnsigned: 0xffffffff };

const isDouble = (low: number) => (low & 0x100) !== 0;
const destination = (high: number, low: number) => 2 * (low >> 12) + (isDouble(low) ? 0 : bit(high, 6));
const firstOperand = (high: number, low: number) => 2 * (high & 15) + bit(low, 7);
const secondOperand = (low: number) => 2 * (low & 15) + bit(low, 5);

export function runFloat(core: Core, high: number, low: number): void {
  core.usesFloats = true;
  if ((high & 0xffe0) === 0xec40) movePair(core, high, low);
  else if (high < 0xee00) transfer(core, high, low);
  else if (low & 16) moveOne(core, high, low);
  else if (isDouble(low)) core.unknown(high, low);
  else compute(core, high, low);
}

/** VMOV between two core registers and two singles. */
function movePair({ r, floatBits, time }: Core, high: number, low: number): void {
  [low >> 12, high & 15].forEach((register, index) => {
    if (high & 16) r[register] = floatBits[secondOperand(low) + index];
    else floatBits[secondOperand(low) + index] = r[register];
  });
  time.spent++;
}

/** VLDR, VSTR, VLDM and VSTM. */
function transfer(core: Core, high: number, low: number): void {
  const { r, floatBits, memory } = core;
  const rn = high & 15;
  const isOneRegister = (high & 0x120) === 0x100;
  const bytes = 4 * (low & 255);
  const base = rn === PC ? r[PC] & ~3 : r[rn];
  const count = isOneRegister ? 1 + Number(isDouble(low)) : low & 255;
  const address = core.aligned(high & 0x80 ? base + (isOneRegister ? bytes : 0) : base - bytes);
  const first = destination(high, low);
  if (high & 0x20) r[rn] = base + (high & 0x80 ? bytes : -bytes);
  for (let index = 0; index < count; index++) {
    if (high & 16) floatBits[first + index] = memory.read32(address + 4 * index);
    else memory.write32(address + 4 * index, floatBits[first + index]);
  }
  core.time.spent += count;
}

/** VMRS, VMSR, and VMOV of one word. */
function moveOne(core: Core, high: number, low: number): void {
  const { r, floatBits } = core;
  const rt = low >> 12;
  const index = isDouble(low) ? 2 * (high & 15) + bit(high, 5) : firstOperand(high, low);
  if (high === 0xeef1 && rt === PC) core.alu.flags = core.floatStatus;
  else if (high === 0xeef1) r[rt] = core.floatStatus;
  else if (high === 0xeee1) core.floatStatus = r[rt];
  else if (high & 16) r[rt] = floatBits[index];
  else floatBits[index] = r[rt];
}

function compute(core: Core, high: number, low: number): void {
  const { floats } = core;
  const sd = destination(high, low);
  const a = floats[firstOperand(high, low)];
  const b = floats[secondOperand(low)];
  const sign = low & 0x40 ? -1 : 1;
  switch ((high >> 4) & 11) {
    case 0: floats[sd] += sign * Math.fround(a * b); break; // VMLA, VMLS
    case 1: floats[sd] = -floats[sd] + sign * Math.fround(a * b); break; // VNMLS, VNMLA
    case 2: floats[sd] = sign * a * b; break; // VMUL, VNMUL
    case 3: floats[sd] = a + sign * b; break; // VADD, VSUB
    case 8: // VDIV
      floats[sd] = a / b;
      core.time.spent += SLOW_CYCLES;
      break;
    case 9: floats[sd] = -floats[sd] + sign * a * b; break; // VFNMS, VFNMA
    case 10: floats[sd] += sign * a * b; break; // VFMA, VFMS
    default:
      if (sign > 0) core.floatBits[sd] = immediate(high, low); // VMOV
      else oneOperand(core, high, low);
  }
}

function immediate(high: number, low: number): number {
  return ((high & 8) << 28) | (high & 4 ? 0x3e000000 : 0x40000000) | ((high & 3) << 23) | ((low & 15) << 19);
}

function toInteger(value: number, least: number, most: number): number {
  return Number.isNaN(value) ? 0 : Math.max(least, Math.min(most, Math.trunc(value)));
}

/** The flags N, Z, C and V for a comparison. */
function compare(a: number, b: number): number {
  if (a === b) return 0b0110;
  if (a < b) return 0b1000;
  return a > b ? 0b0010 : 0b0011;
}

function oneOperand(core: Core, high: number, low: number): void {
  const { floats, floatBits } = core;
  const sd = destination(high, low);
  const sm = secondOperand(low);
  // In the fixed-point forms, the second operand's field holds 32 less the bits of the fraction.
  const scale = 2 ** (32 - sm);
  switch (firstOperand(high, low)) {
    case 0: floatBits[sd] = floatBits[sm]; break; // VMOV
    case 1: floatBits[sd] = floatBits[sm] & 0x7fffffff; break; // VABS
    case 2: floatBits[sd] = floatBits[sm] ^ 0x80000000; break; // VNEG
    case 3: // VSQRT
      floats[sd] = Math.sqrt(floats[sm]);
      core.time.spent += SLOW_CYCLES;
      break;
    case 8: case 9: case 10: case 11: // VCMP, with a register or with zero
      core.floatStatus = (core.floatStatus & 0xfffffff) | (compare(floats[sd], high & 1 ? 0 : floats[sm]) << 28);
      break;
    // The rest are VCVT: from and to integers, and from and to fixed point.
    case 16: floats[sd] = floatBits[sm] >>> 0; break;
    case 17: floats[sd] = floatBits[sm]; break;
    case 21: floats[sd] = floatBits[sd] / scale; break;
    case 23: floats[sd] = (floatBits[sd] >>> 0) / scale; break;
    case 25: floatBits[sd] = toInteger(floats[sm], 0, INT.mostUnsigned); break;
    case 27: floatBits[sd] = toInteger(floats[sm], INT.least, INT.most); break;
    case 29: floatBits[sd] = toInteger(floats[sd] * scale, INT.least, INT.most); break;
    case 31: floatBits[sd] = toInteger(floats[sd] * scale, 0, INT.mostUnsigned); break;
    default: core.unknown(high, low);
  }
}
