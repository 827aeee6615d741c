import { rotateRight } from "./bits";

/** The kinds of shift, as instructions number them. */
export const [LSL, LSR, ASR, ROR] = [0, 1, 2, 3];

/** The condition flags, each 0 or 1, and the arithmetic that sets them. */
export class Alu {
  negative = 0;
  zero = 0;
  carry = 0;
  overflow = 0;
  /** What the last shift pushed out. A logical operation makes it the carry. */
  shiftedOut = 0;

  /** The flags in the top four bits of a word. */
  get flags(): number {
    return (this.negative << 31) | (this.zero << 30) | (this.carry << 29) | (this.overflow << 28);
  }

  set flags(word: number) {
    this.negative = word >>> 31;
    this.zero = (word >>> 30) & 1;
    this.carry = (word >>> 29) & 1;
    this.overflow = (word >>> 28) & 1;
  }

  /** Sets N and Z. */
  test(result: number): void {
    this.negative = result >>> 31;
    this.zero = result === 0 ? 1 : 0;
  }

  add(a: number, b: number, carryIn: number, setsFlags: boolean): number {
    const sum = (a + b + carryIn) | 0;
    if (setsFlags) {
      this.test(sum);
      this.carry = ((a & b) | ((a | b) & ~sum)) >>> 31;
      this.overflow = ((a ^ sum) & (b ^ sum)) >>> 31;
    }
    return sum;
  }

  subtract(a: number, b: number, setsFlags: boolean): number {
    return this.add(a, ~b, 1, setsFlags);
  }

  logic(result: number, setsFlags: boolean): number {
    if (setsFlags) {
      this.test(result);
      this.carry = this.shiftedOut;
    }
    return result;
  }

  shift(value: number, kind: number, count: number): number {
    if (!count) {
      this.shiftedOut = this.carry;
      return value;
    }
    if (kind === LSL) {
      this.shiftedOut = count > 32 ? 0 : (value >>> (32 - count)) & 1;
      return count > 31 ? 0 : value << count;
    }
    if (kind === LSR) {
      this.shiftedOut = count > 32 ? 0 : (value >>> (count - 1)) & 1;
      return count > 31 ? 0 : (value >>> count) | 0;
    }
    if (kind === ASR) {
      this.shiftedOut = (value >> Math.min(count - 1, 31)) & 1;
      return value >> Math.min(count, 31);
    }
    const rotated = rotateRight(value, count & 31);
    this.shiftedOut = rotated >>> 31;
    return rotated;
  }

  /** In an instruction's own count, 0 means 32 for a right shift, and for a rotation one step through the carry. */
  shiftByImmediate(value: number, kind: number, count: number): number {
    if (count || kind === LSL) return this.shift(value, kind, count);
    if (kind !== ROR) return this.shift(value, kind, 32);
    this.shiftedOut = value & 1;
    return (value >>> 1) | (this.carry << 31);
  }

  /** Conditions come in pairs, of which the odd one is the opposite. */
  holds(condition: number): boolean {
    const opposite = condition & 1;
    switch (condition >> 1) {
      case 0: return this.zero !== opposite; // EQ
      case 1: return this.carry !== opposite; // CS
      case 2: return this.negative !== opposite; // MI
      case 3: return this.overflow !== opposite; // VS
      case 4: return (this.carry & ~this.zero) !== opposite; // HI
      case 5: return (1 ^ this.negative ^ this.overflow) !== opposite; // GE
      case 6: return ((1 ^ this.negative ^ this.overflow) & ~this.zero) !== opposite; // GT
      default: return true;
    }
  }
}
