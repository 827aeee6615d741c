// The 16-bit Thumb instructions, by their top five bits.
import { ASR, LSL, LSR, ROR } from "./alu";
import { countOnes, reverseBytes, reverseHalves, signExtend } from "./bits";
import { LR, PC, SP, type Core } from "./core";

export function runNarrow(core: Core, code: number, setsFlags: boolean): void {
  const { r, alu, memory, time } = core;
  const rd = code & 7;
  const rn = (code >> 3) & 7;
  const imm5 = (code >> 6) & 31;
  // The forms with an 8-bit immediate name their register further up.
  const rt = (code >> 8) & 7;
  const imm8 = code & 255;
  switch (code >> 11) {
    case 0: case 1: case 2: // LSL, LSR, ASR
      r[rd] = alu.logic(alu.shiftByImmediate(r[rn], code >> 11, imm5), setsFlags);
      return;
    case 3: { // ADD, SUB with three operands
      const operand = code & 0x400 ? imm5 & 7 : r[imm5 & 7];
      r[rd] = code & 0x200 ? alu.subtract(r[rn], operand, setsFlags) : alu.add(r[rn], operand, 0, setsFlags);
      return;
    }
    case 4: // MOV
      r[rt] = imm8;
      if (setsFlags) alu.test(imm8);
      return;
    case 5: // CMP
      alu.subtract(r[rt], imm8, true);
      return;
    case 6: // ADD
      r[rt] = alu.add(r[rt], imm8, 0, setsFlags);
      return;
    case 7: // SUB
      r[rt] = alu.subtract(r[rt], imm8, setsFlags);
      return;
    case 8:
      return code & 0x400 ? highRegisters(core, code) : twoRegisters(core, imm5, rd, r[rn], setsFlags);
    case 9: // LDR of a literal
      r[rt] = memory.read32((r[PC] & ~3) + 4 * imm8);
      time.spent++;
      return;
    case 10: case 11:
      time.spent++;
      return transferIndexed(core, (code >> 9) & 7, rd, (r[rn] + r[imm5 & 7]) | 0);
    case 12: return memory.write32((r[rn] + 4 * imm5) | 0, r[rd]); // STR
    case 14: return memory.write8((r[rn] + imm5) | 0, r[rd]); // STRB
    case 16: return memory.write16((r[rn] + 2 * imm5) | 0, r[rd]); // STRH
    case 18: return memory.write32(r[SP] + 4 * imm8, r[rt]); // STR on the stack
    case 13: return load(core, rd, memory.read32((r[rn] + 4 * imm5) | 0)); // LDR
    case 15: return load(core, rd, memory.read8((r[rn] + imm5) | 0)); // LDRB
    case 17: return load(core, rd, memory.read16((r[rn] + 2 * imm5) | 0)); // LDRH
    case 19: return load(core, rt, memory.read32(r[SP] + 4 * imm8)); // LDR from the stack
    case 20: // ADR
      r[rt] = (r[PC] & ~3) + 4 * imm8;
      return;
    case 21: // ADD to SP
      r[rt] = r[SP] + 4 * imm8;
      return;
    case 22: case 23:
      return miscellaneous(core, code);
    case 24: // STM
      core.storeMany(r[rt], imm8);
      r[rt] += 4 * countOnes(imm8);
      return;
    case 25: { // LDM
      const address = r[rt];
      r[rt] += 4 * countOnes(imm8);
      return core.loadMany(address, imm8);
    }
    case 26: case 27: // B with a condition, UDF, SVC
      if (code >= 0xdf00) core.chip.supervisorCall(imm8);
      else if (code >= 0xde00) core.unknown(code);
      else if (alu.holds((code >> 8) & 15)) branch(core, 2 * signExtend(imm8, 8));
      return;
    default: // B
      branch(core, 2 * signExtend(code, 11));
  }
}

function load(core: Core, register: number, value: number): void {
  core.r[register] = value;
  core.time.spent++;
}

function branch(core: Core, offset: number): void {
  core.next = core.r[PC] + offset;
  core.time.spent++;
}

function twoRegisters({ r, alu }: Core, operation: number, rd: number, b: number, setsFlags: boolean): void {
  const a = r[rd];
  alu.shiftedOut = alu.carry;
  switch (operation) {
    case 0: r[rd] = alu.logic(a & b, setsFlags); break; // AND
    case 1: r[rd] = alu.logic(a ^ b, setsFlags); break; // EOR
    case 2: r[rd] = alu.logic(alu.shift(a, LSL, b & 255), setsFlags); break;
    case 3: r[rd] = alu.logic(alu.shift(a, LSR, b & 255), setsFlags); break;
    case 4: r[rd] = alu.logic(alu.shift(a, ASR, b & 255), setsFlags); break;
    case 5: r[rd] = alu.add(a, b, alu.carry, setsFlags); break; // ADC
    case 6: r[rd] = alu.add(a, ~b, alu.carry, setsFlags); break; // SBC
    case 7: r[rd] = alu.logic(alu.shift(a, ROR, b & 255), setsFlags); break;
    case 8: alu.test(a & b); break; // TST
    case 9: r[rd] = alu.subtract(0, b, setsFlags); break; // NEG
    case 10: alu.subtract(a, b, true); break; // CMP
    case 11: alu.add(a, b, 0, true); break; // CMN
    case 12: r[rd] = alu.logic(a | b, setsFlags); break; // ORR
    case 13: r[rd] = alu.logic(Math.imul(a, b), setsFlags); break; // MUL
    case 14: r[rd] = alu.logic(a & ~b, setsFlags); break; // BIC
    default: r[rd] = alu.logic(~b, setsFlags); // MVN
  }
}

/** ADD, CMP, MOV, and BX or BLX, on any two registers. */
function highRegisters(core: Core, code: number): void {
  const { r } = core;
  const operation = (code >> 8) & 3;
  const rd = (code & 7) | ((code >> 4) & 8);
  const operand = r[(code >> 3) & 15];
  if (operation === 1) {
    core.alu.subtract(r[rd], operand, true);
  } else if (operation === 3) {
    if (code & 0x80) r[LR] = core.next | 1;
    core.jump(operand);
  } else {
    const result = operation === 0 ? (r[rd] + operand) | 0 : operand;
    if (rd === PC) core.jump(result | 1);
    else r[rd] = result;
  }
}

function transferIndexed({ r, memory }: Core, operation: number, rd: number, address: number): void {
  switch (operation) {
    case 0: memory.write32(address, r[rd]); break; // STR
    case 1: memory.write16(address, r[rd]); break; // STRH
    case 2: memory.write8(address, r[rd]); break; // STRB
    case 3: r[rd] = signExtend(memory.read8(address), 8); break; // LDRSB
    case 4: r[rd] = memory.read32(address); break; // LDR
    case 5: r[rd] = memory.read16(address); break; // LDRH
    case 6: r[rd] = memory.read8(address); break; // LDRB
    default: r[rd] = signExtend(memory.read16(address), 16); // LDRSH
  }
}

function miscellaneous(core: Core, code: number): void {
  const { r } = core;
  const rd = code & 7;
  const source = r[(code >> 3) & 7];
  switch ((code >> 8) & 15) {
    case 0: // ADD, SUB on SP
      r[SP] += (code & 0x80 ? -4 : 4) * (code & 127);
      return;
    case 1: case 3: case 9: case 11: // CBZ, CBNZ
      if ((r[rd] === 0) === !(code & 0x800)) branch(core, ((code >> 2) & 62) | ((code >> 3) & 64));
      return;
    case 2: { // SXTH, SXTB, UXTH, UXTB
      const width = code & 0x40 ? 8 : 16;
      r[rd] = code & 0x80 ? source & ((1 << width) - 1) : signExtend(source, width);
      return;
    }
    case 4: case 5: // PUSH
      r[SP] -= 4 * countOnes(code & 511);
      return core.storeMany(r[SP], (code & 255) | (code & 256 ? 1 << LR : 0));
    case 6: // CPS
      if (code & 2) core.interruptsMasked = !!(code & 16);
      return core.time.endBurst();
    case 10: // REV, REV16, REVSH
      if (!(code & 0xc0)) r[rd] = reverseBytes(source);
      else r[rd] = code & 0x80 ? signExtend(reverseHalves(source), 16) : reverseHalves(source);
      return;
    case 12: case 13: { // POP
      const address = r[SP];
      r[SP] += 4 * countOnes(code & 511);
      return core.loadMany(address, (code & 255) | (code & 256 ? 1 << PC : 0));
    }
    case 15: // IT, and the hints
      if (code & 15) core.ifThen = code & 255;
      else core.hint((code >> 4) & 15);
      return;
    default:
      core.unknown(code);
  }
}
