import { literal } from "./literal";
import type { Files } from "./names";

/** Small enough for the input buffer of a board with no flow control. */
const CHUNK = 384;

export interface StorageWrite {
  name: string;
  bytes: number;
  code: string;
}

/** The statements that put files into Storage. Base64 keeps the console from reading anything into them. */
export function storageWrites(files: Files): StorageWrite[] {
  return Object.entries(files).flatMap(([name, text]) => {
    const content = Buffer.from(text || ";", "latin1");
    return Array.from({ length: Math.ceil(content.length / CHUNK) }, (_, index) => {
      const chunk = content.subarray(index * CHUNK, (index + 1) * CHUNK);
      const place = index ? `${index * CHUNK}` : `0,${content.length}`;
      return { name, bytes: chunk.length, code: `require("Storage").write(${literal(name)},atob("${chunk.toString("base64")}"),${place})` };
    });
  });
}
