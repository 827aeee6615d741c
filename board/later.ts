import path from "node:path";

/** Loads one of the tools' own files, given from board/, only when it is needed. The compiler alone takes half a second. */
export function later<Module>(file: string): Module {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- import() would pass ts-node by in the tests
  return require(path.join(__dirname, file)) as Module;
}
