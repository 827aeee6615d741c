// The files of a program, as people save them.
import { isUtf8 } from "node:buffer";
import fs from "node:fs";
import ts from "typescript";
import { literal } from "../espruino/literal";

/** A file that is no UTF-8 and no UTF-16 is taken for Windows-1252, in which Notepad long saved. */
export function readSource(file: string): string | undefined {
  const text = ts.sys.readFile(file);
  if (!text?.includes("\uFFFD")) return text;
  const bytes = fs.readFileSync(file);
  return isUtf8(bytes) || bytes.includes(0) ? text : new TextDecoder("windows-1252").decode(bytes);
}

export function isJson(source: ts.SourceFile): boolean {
  return source.fileName.endsWith(".json");
}

/** Its default export is the whole value. It also exports each key that can be a name, which costs nothing unused. */
export function jsonModule(source: ts.SourceFile): string {
  const value: unknown = ts.convertToObject(source as ts.JsonSourceFile, []);
  const isName = (key: string) => /^[A-Za-z_$][\w$]*$/.test(key) && key !== "default";
  const keys = value && typeof value === "object" ? Object.keys(value).filter(isName) : [];
  return `var data = ${literal(value)};\nexport default data;\n` +
    keys.map((key, index) => `var data${index} = data.${key};\nexport { data${index} as ${key} };\n`).join("");
}
