// The processor core by itself, with no Espruino image.
import assert from "node:assert/strict";
import { RP2040 } from "rp2040js";
import { Core, LR, SP } from "#board/emulator/cortex-m4/core";
import { step } from "#board/emulator/cortex-m4/run";
import { seeded } from "../support/random";

const RAM = 0x20000000;
const CODE = RAM + 0x4000;
const DATA = RAM + 0x400;

function coreWith(halves, registers = {}) {
  const chip = { read: () => 0, write: () => undefined, isAsserted: () => false, supervisorCall: () => undefined };
  const core = new Core(chip, { flash: new Uint8Array(4), flashBase: 0, ramSize: 0x8000, hz: 64e6 });
  halves.forEach((half, index) => core.memory.write16(CODE + 2 * index, half));
  for (const [index, value] of Object.entries(registers)) core.r[index] = value;
  core.next = CODE;
  return core;
}

/** The 16-bit instructions that a Cortex-M0 has too: the fixed bits, the free bits, and whether registers hold addresses. */
const SHARED = {
  "shifts by a constant": [0x0000, 0x0fff], "arithmetic shifts": [0x1000, 0x07ff], "adds and subtracts": [0x1800, 0x07ff], "8-bit constants": [0x2000, 0x1fff],
  "logic, carries and multiplies": [0x4000, 0x03ff], "extends": [0xb200, 0x00ff], "byte swaps": [0xba00, 0x007f], "addresses": [0xa000, 0x0fff],
  "conditional branches": [0xd000, 0x07ff], "signed branches": [0xd800, 0x03ff], "branches": [0xe000, 0x07ff],
  "word and byte transfers": [0x6000, 0x1fff, true], "halfword transfers": [0x8000, 0x0fff, true], "stack transfers": [0x9000, 0x0fff, true],
  pushes: [0xb401, 0x01fe, true], pops: [0xbc01, 0x00fe, true],
};

describe("the Cortex-M4 core agrees with rp2040js's on random", () => {
  const other = new RP2040();
  for (const [title, [fixed, free, usesMemory]] of Object.entries(SHARED)) {
    it(title, () => {
      const random = seeded(fixed);
      const word = () => random.pick([0, 1, -1, 2 ** 31, 2 ** 31 - 1, random.between(0, 31), random.between(0, 2 ** 32 - 1)]) | 0;
      const core = coreWith([]);
      for (let at = DATA - 64; at < DATA + 1200; at += 4) {
        const value = word();
        core.memory.write32(at, value);
        other.writeUint32(at, value);
      }
      for (let round = 3000; round--; ) {
        const opcode = fixed | (random.between(0, 0xffff) & free);
        // rp2040js is no judge of shifts by a register that holds 0, or 32 and more.
        const isShift = [0x4080, 0x40c0, 0x4100, 0x41c0].includes(opcode & 0xffc0);
        const values = Array.from({ length: 15 }, (_, index) => (usesMemory || index === SP ? DATA + 4 * random.between(0, 8) : word()));
        if (isShift) values[(opcode >> 3) & 7] = random.between(1, 31);
        const flags = random.between(0, 15) << 28;
        core.memory.write16((core.next = CODE), opcode);
        core.r.set(values);
        core.alu.flags = flags;
        other.writeUint16((other.core.PC = CODE), opcode);
        other.core.registers.set(values);
        other.core.APSR = flags;
        step(core);
        other.core.executeInstruction();
        const stateOf = (registers, next, status, read) => [...registers.slice(0, 15), next, status >>> 28, ...values.map(each => (usesMemory ? read(each + (opcode & 0x7c0) / 16) : 0))].map(each => each | 0);
        assert.deepEqual(stateOf(core.r, core.next, core.alu.flags, at => core.memory.read32(at)), stateOf(other.core.registers, other.core.PC, other.core.APSR, at => other.readUint32(at)), opcode.toString(16));
      }
    });
  }
});

const PI = 0x40490fdb;

/** Assembly, its encoding as the GNU assembler gives it, registers before, and registers after. */
const KNOWN = [
  ["movw r0, #0x1234; movt r0, #0xabcd", "f241 2034 f6ca 30cd", {}, { 0: 0xabcd1234 }],
  ["mov.w r0, #0x00ff00ff; mvn r1, #0x3fc00", "f04f 10ff f46f 317f", {}, { 0: 0x00ff00ff, 1: ~0x3fc00 }],
  ["add.w r0, r1, r2, lsl #3; rsb r3, r1, r2, asr #1", "eb01 00c2 ebc1 0362", { 1: 5, 2: -4 }, { 0: -27, 3: -7 }],
  ["adds r0, r0, r2; adc.w r1, r1, r3", "1880 eb41 0103", { 0: -1, 1: 1, 2: 1, 3: 2 }, { 0: 0, 1: 4 }],
  ["lsls r0, r2; lsrs r1, r3; adcs r4, r4", "4090 40d9 4164", { 0: 1, 1: 2 ** 31, 2: 33, 3: 32 }, { 0: 0, 1: 0, 4: 1 }],
  ["ubfx r0, r1, #4, #8; sbfx r2, r1, #4, #8; bfi r3, r1, #8, #4", "f3c1 1007 f341 1207 f361 230b", { 1: 0xf85, 3: -1 }, { 0: 0xf8, 2: -8, 3: 0xfffff5ff }],
  ["clz r0, r1; rbit r2, r1", "fab1 f081 fa91 f2a1", { 1: 0x10003 }, { 0: 15, 2: 0xc0008000 }],
  ["sdiv r0, r1, r2; udiv r3, r1, r2; mls r4, r0, r2, r1", "fb91 f0f2 fbb1 f3f2 fb00 1412", { 1: -7, 2: 2 }, { 0: -3, 3: 0x7ffffffc, 4: -1 }],
  ["umull r0, r1, r2, r3; smull r4, r5, r2, r3", "fba2 0103 fb82 4503", { 2: -1, 3: 3 }, { 0: -3, 1: 2, 4: -3, 5: -1 }],
  ["umlal r0, r1, r2, r2", "fbe2 0102", { 0: -1, 1: 1, 2: 0x10001 }, { 0: 0x20000, 1: 3 }],
  ["usat r0, #8, r1; ssat r2, #8, r3", "f381 0008 f303 0207", { 1: 300, 3: -300 }, { 0: 255, 2: -128 }],
  ["uxtab r0, r1, r2; sxth.w r3, r2, ror #8", "fa51 f082 fa0f f392", { 1: 1, 2: 0x800180 }, { 0: 0x81, 3: 0xffff8001 }],
  ["cmp r0, #1; ite eq; moveq r1, #5; movne r2, #6; it ne; addne r1, #1", "2801 bf0c 2105 2206 bf18 3101", { 0: 1 }, { 1: 5, 2: 0 }],
  ["cbz r0, 1f; movs r1, #1; 1: cbnz r0, 2f; movs r2, #2; 2: nop", "b100 2101 b900 2202 bf00", {}, { 1: 0, 2: 2 }],
  ["tbb [pc, r0]; .byte 1, 2; movs r1, #1; movs r2, #2", "e8df f000 0201 2101 2202", { 0: 1 }, { 1: 0, 2: 2 }],
  ["bl 1f; movs r0, #1; 1: nop", "f000 f801 2001 bf00", {}, { 0: 0, [LR]: CODE + 5 }],
  ["strd r1, r2, [r0, #8]!; ldr r3, [r0], #4; ldrsh.w r4, [r0]", "e9e0 1202 f850 3b04 f9b0 4000", { 0: DATA, 1: 7, 2: 0x8000 }, { 0: DATA + 12, 3: 7, 4: -0x8000 }],
  ["str.w r1, [r0, #1]; ldrb r2, [r0, #2]", "f8c0 1001 7882", { 0: DATA, 1: 0x1234 }, { 2: 0x12 }],
  ["push.w {r0, r8}; pop.w {r1, r9}", "e92d 0101 e8bd 0202", { 0: 1, 8: 2, [SP]: DATA }, { 1: 1, 9: 2, [SP]: DATA }],
  ["vmov s0, r0; vadd.f32 s1, s0, s0; vmul.f32 s1, s1, s0; vcvt.s32.f32 s1, s1; vmov r1, s1", "ee00 0a10 ee70 0a00 ee60 0a80 eefd 0ae0 ee10 1a90", { 0: PI }, { 1: 19 }],
  ["vmov s0, r0; vcmp.f32 s0, #0; vmrs APSR_nzcv, fpscr; it gt; movgt r1, #1", "ee00 0a10 eeb5 0a40 eef1 fa10 bfc8 2101", { 0: PI }, { 1: 1 }],
];

describe("the Cortex-M4 core runs", () => {
  for (const [assembly, encoding, before, after] of KNOWN) {
    it(assembly, () => {
      const halves = encoding.split(" ").map(half => parseInt(half, 16));
      const core = coreWith(halves, before);
      while (core.next >= CODE && core.next < CODE + 2 * halves.length) step(core);
      assert.deepEqual(Object.keys(after).map(index => core.r[index]), Object.values(after).map(value => value | 0));
    });
  }

  it("nothing that it does not know", () => {
    assert.throws(() => step(coreWith([0xf7f0, 0xa000])), /faulted/);
  });
});
