// What the length of a frame says about it.

/** True for a known ID, and then whole commands, or an address and whole nibbles. */
export function isWhole(bits: string): boolean {
  const { length } = bits;
  if (bits.startsWith("100")) return length > 3 && (length - 3) % 9 === 0;
  return bits.startsWith("101") ? length > 9 && (length - 9) % 4 === 0 : bits.startsWith("110") && length === 9;
}

/** True for a frame that is filled up to whole bytes, as SPI hardware must. The chip drops the odd bits. */
export function isPadded(bits: string): boolean {
  return /^10[01]/.test(bits) && bits.length >= 16 && bits.length % 8 === 0 && !isWhole(bits);
}
