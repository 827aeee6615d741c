// From a patch to bits of RAM, with the loops left to built-ins.
import { Bytes, translate } from "../../natives";
import type { Patch } from "../bus";

const enum Bits {
  /** Added to the value of each bit of the patch. It ends up in the high nibble of its address, as a mask. */
  InPatch = 16,
  LowNibbles = 0x0f0f0f0f,
}

/**
 * Puts a patch into RAM, which is held as a word for each group of four addresses. The other two are views of one
 * scratch area. There each group has four planes, one for each bit of a nibble, with a byte for each of its addresses. @inline
 */
export function spread(patch: Patch, ram: Int32Array, planes: Int32Array, planeBytes: Bytes): void {
  const bits = new Bytes(16 * (patch.first + patch.count));
  translate(patch.words, bits.subarray(16 * patch.first), [Bits.InPatch, Bits.InPatch + 1], -1);
  translate(patch.owner.segmentMap.subarray(16 * patch.low, 16 * patch.high), planeBytes, bits);
  let plane = 0;
  for (let group = patch.low; group < patch.high; group++) {
    const merged = planes[plane++] | (planes[plane++] << 1) | (planes[plane++] << 2) | (planes[plane++] << 3);
    // The high nibbles mask out the patch's old bits, and the low ones are its new bits.
    planes[group - patch.low] = (ram[group] & (~merged >> 4)) | (merged & Bits.LowNibbles);
  }
  // RAM changes in one step, so that it never holds half of a number.
  ram.set(planes.subarray(0, plane >> 2), patch.low);
}
