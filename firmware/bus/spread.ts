// @part buses
// From cells to bits of RAM, on the portable path.
import { Bytes, translate } from "../natives";
import type { Patch, Reach } from "./bus";

/** The portable path holds RAM as words of four addresses. */
export const enum Ram {
  Groups = 8,
}

/** Gives the bits of `words` that are within reach the values that a patch's cells call for. The cells come as bytes, so that no sign spreads. @inline */
export function spread(patch: Patch, cells: Bytes, reach: Reach, words: Int32Array): void {
  const bits = new Bytes(16 * (patch.first + patch.span));
  // Each group has four planes, one for each COM, with a byte for each of its addresses.
  const planes = new Int32Array(4 * (reach.high - reach.low));
  translate(cells, bits.subarray(16 * patch.first), undefined, -1);
  translate(patch.owner.wiring.subarray(16 * reach.low), new Bytes(planes.buffer), bits);
  for (let plane = 0, group = reach.low; group < reach.high; group++) {
    words[group] ^= (words[group] ^ (planes[plane++] | (planes[plane++] << 1) | (planes[plane++] << 2) | (planes[plane++] << 3))) & reach.words[group];
  }
}

/** Finds the bits of RAM that a patch lights, but for those of `except`, and notes them in the patch. */
export function noteReach(patch: Patch, except?: number): Reach {
  const words = new Int32Array(Ram.Groups);
  const everywhere = { words: new Int32Array(Ram.Groups).fill(-1), low: 0, high: Ram.Groups };
  spread(patch, new Bytes(new Int16Array(patch.span).fill(~except!).buffer), everywhere, words);
  let low = 0;
  let high: number = Ram.Groups;
  while (low < high - 1 && !words[low]) low++;
  while (low < high - 1 && !words[high - 1]) high--;
  patch.reach = { words, low, high };
  return patch.reach;
}
