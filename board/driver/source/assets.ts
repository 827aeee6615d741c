import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { packFont } from "../../draw/fonts";
import { assemble, type Constants } from "../../program/assemble";

/** The enums of the layout.ts that lies beside an assembly file. */
function layoutBeside(file: string, program: ts.Program): Constants {
  const checker = program.getTypeChecker();
  const enums = program.getSourceFile(path.join(path.dirname(file), "layout.ts"))?.statements.filter(ts.isEnumDeclaration);
  return Object.fromEntries((enums ?? []).map(({ name, members }) => [
    name.text, Object.fromEntries(members.map(member => [member.name.getText(), checker.getConstantValue(member) ?? NaN])),
  ]));
}

/** The module for a file of the driver that is not TypeScript, as firmware/types/assets.d.ts declares it. */
export function assetModule(file: string, program: ts.Program): string | undefined {
  const { ext, name } = path.parse(file);
  // Inside a function, the data stays in flash; at the top level it would be copied into RAM.
  const returning = (bytes: Buffer) =>
    `/** @inline */\nfunction ${name}() { return "${bytes.toString("base64")}"; }\nexport default ${name};`;
  if (ext === ".s") return returning(assemble(fs.readFileSync(file, "utf8"), layoutBeside(file, program)));
  if (ext === ".font") return returning(packFont(name as "seven" | "fourteen"));
  return undefined;
}
