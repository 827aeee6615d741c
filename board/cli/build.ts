// `ht1621 build`
import path from "node:path";
import { filesOf } from "../build/firmware";
import { BOOT_FILE } from "../build/names";
import { UserError } from "../errors";
import { saveFile } from "../files";
import { warnedProfile, warnedProgram, warnOfModules, type Options } from "./options";

export async function build(app: string | undefined, options: Options): Promise<void> {
  const profile = warnedProfile(options.board ?? "pico", options.panel);
  const program = await warnedProgram(app, options);
  warnOfModules(program);
  const outputs = Object.entries(filesOf(profile, program)).map(([name, text]) =>
    ({ name, text, file: path.join(options.out ?? "dist", `${name === BOOT_FILE ? "bootcde" : name}.js`) }));
  const source = outputs.find(({ file }) => program.sources.includes(path.resolve(file)));
  if (source) throw new UserError(`${source.file} is part of the program itself; choose another folder with --out`);
  for (const { name, text, file } of outputs) {
    saveFile(file, text);
    console.log(`${file}: ${text.length} bytes, for Storage as "${name}"`);
  }
}
