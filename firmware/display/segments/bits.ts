import type { Bytes } from "../../natives";

/** @inline */
export function setBit(ram: Bytes, seg: number, com: number, lit: unknown): void {
  ram[seg] = lit ? ram[seg] | (1 << com) : ram[seg] & ~(1 << com);
}
