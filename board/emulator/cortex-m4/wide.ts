// The 32-bit Thumb-2 instructions. `high` is the first half, and `low` the second.
import { dataWithImmediate, dataWithRegister, plainImmediate } from "./arithmetic";
import { bit, countOnes, signExtend } from "./bits";
import { LR, PC, SP, type Core } from "./core";
import { runFloat } from "./float";
import { registerOperation } from "./multiply";

export function runWide(core: Core, high: number, low: number): void {
  if (high < 0xea00) return high & 0x40 ? pairOrTable(core, high, low) : transferMany(core, high, low);
  if (high < 0xec00) return dataWithRegister(core, high, low);
  if (high < 0xef00) return runFloat(core, high, low);
  if (high < 0xf000 || high >= 0xfc00) return core.unknown(high, low);
  if (high >= 0xfa00) return registerOperation(core, high, low);
  if (high >= 0xf800) return transferOne(core, high, low);
  if (low & 0x8000) return branchOrSystem(core, high, low);
  return high & 0x200 ? plainImmediate(core, high, low) : dataWithImmediate(core, high, low);
}

/** LDM and STM, upwards or downwards. */
function transferMany(core: Core, high: number, list: number): void {
  const { r } = core;
  const rn = high & 15;
  const size = 4 * countOnes(list);
  const goesDown = high & 0x100;
  const address = goesDown ? r[rn] - size : r[rn];
  if (high & 0x20) r[rn] = goesDown ? address : address + size;
  if (high & 16) core.loadMany(address, list);
  else core.storeMany(address, list);
}

/** LDRD, STRD, TBB and TBH. */
function pairOrTable(core: Core, high: number, low: number): void {
  const { r, memory } = core;
  const rn = high & 15;
  core.time.spent += 2;
  if (!(high & 0x120)) {
    if ((high & 0xf0) !== 0xd0 || low & 0xe0) core.unknown(high, low);
    const index = r[low & 15];
    core.next = r[PC] + 2 * (low & 16 ? memory.read16(r[rn] + 2 * index) : memory.read8(r[rn] + index));
    core.time.spent++;
    return;
  }
  const base = rn === PC ? r[PC] & ~3 : r[rn];
  const moved = (base + (high & 0x80 ? 4 : -4) * (low & 255)) | 0;
  const address = core.aligned(high & 0x100 ? moved : base);
  const first = low >> 12;
  const second = (low >> 8) & 15;
  if (high & 16) {
    r[first] = memory.read32(address);
    r[second] = memory.read32(address + 4);
  } else {
    memory.write32(address, r[first]);
    memory.write32(address + 4, r[second]);
  }
  if (high & 0x20) r[rn] = moved;
}

/** The address of a single load or store. Some forms also move their base register. */
function addressOf({ r }: Core, high: number, low: number): number {
  const rn = high & 15;
  if (rn === PC) return (r[PC] & ~3) + (high & 0x80 ? low & 0xfff : -(low & 0xfff));
  if (high & 0x80) return (r[rn] + (low & 0xfff)) | 0;
  if (!(low & 0x800)) return (r[rn] + (r[low & 15] << ((low >> 4) & 3))) | 0;
  const base = r[rn];
  const moved = (low & 0x200 ? base + (low & 255) : base - (low & 255)) | 0;
  if (low & 0x100) r[rn] = moved;
  return low & 0x400 ? moved : base;
}

function transferOne(core: Core, high: number, low: number): void {
  const { r, memory } = core;
  const address = addressOf(core, high, low);
  const rt = low >> 12;
  const width = 8 << ((high >> 5) & 3);
  if (!(high & 16)) {
    if (width === 32) memory.write32(address, r[rt]);
    else if (width === 16) memory.write16(address, r[rt]);
    else memory.write8(address, r[rt]);
    return;
  }
  core.time.spent++;
  if (width === 32) {
    if (rt === PC) core.jump(memory.read32(address));
    else r[rt] = memory.read32(address);
  } else if (rt !== PC) {
    // Into PC, these would be hints to preload.
    const value = width === 16 ? memory.read16(address) : memory.read8(address);
    r[rt] = high & 0x100 ? signExtend(value, width) : value;
  }
}

function branchOrSystem(core: Core, high: number, low: number): void {
  const sign = bit(high, 10);
  const j1 = bit(low, 13);
  const j2 = bit(low, 11);
  let offset = (low & 0x7ff) << 1;
  if (low & 0x5000) { // B, BL
    if (low & 0x4000) core.r[LR] = core.next | 1;
    offset |= (-sign << 24) | ((1 ^ j1 ^ sign) << 23) | ((1 ^ j2 ^ sign) << 22) | ((high & 0x3ff) << 12);
  } else if ((high & 0x380) === 0x380) {
    return system(core, high, low);
  } else if (core.alu.holds((high >> 6) & 15)) {
    offset |= (-sign << 20) | (j2 << 19) | (j1 << 18) | ((high & 63) << 12);
  } else {
    return;
  }
  core.next = core.r[PC] + offset;
  core.time.spent += 2;
}

const SPECIAL = { stack: 8, primask: 16, basepri: 17, control: 20 };

/** Hints, barriers, MRS and MSR. */
function system(core: Core, high: number, low: number): void {
  const special = low & 255;
  if (high === 0xf3af) core.hint(special);
  else if (high === 0xf3ef) core.r[(low >> 8) & 15] = readSpecial(core, special);
  else if ((high & 0xfff0) === 0xf380) writeSpecial(core, special, core.r[high & 15]);
  else if (high !== 0xf3bf) core.unknown(high, low);
}

function readSpecial(core: Core, special: number): number {
  if (special < SPECIAL.stack) return core.status & ((special & 1 ? 511 : 0) | (special & 4 ? 0 : 0xf80f0000));
  if (special === SPECIAL.stack) return core.r[SP];
  if (special === SPECIAL.primask) return Number(core.interruptsMasked);
  if (special === SPECIAL.basepri) return core.basePriority;
  return special === SPECIAL.control ? Number(core.usesFloats) << 2 : core.fault(`MRS ${special}`);
}

function writeSpecial(core: Core, special: number, value: number): void {
  core.time.endBurst();
  if (special < 4) core.alu.flags = value;
  else if (special === SPECIAL.stack) core.r[SP] = value;
  else if (special === SPECIAL.primask) core.interruptsMasked = !!(value & 1);
  else if (special === SPECIAL.basepri) core.basePriority = value & 255;
  else core.fault(`MSR ${special}`);
}
