// Files that the build turns into modules: see board/driver/source/assets.ts.

/** Thumb code in base64, padded to a multiple of 4 bytes. */
declare module "*.s" {
  export default function code(): string;
}

/**
 * Segment masks, little-endian, in base64: those of ASCII 32 to 126 and the degree sign, where -1 means no glyph,
 * and then every shape that reads as a numeral.
 */
declare module "*.font" {
  export default function masks(): string;
}

/** A checksum of the built driver. A panel that another build has compiled is compiled again. */
declare const BUILD: number;
