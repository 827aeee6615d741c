// `ht1621 build`
import path from "node:path";
import { firmwareOf } from "../payload/firmware";
import { BOOT_FILE } from "../espruino/names";
import type { Program } from "../program/program";
import { fileBytes, storageBytes } from "../espruino/room";
import type * as OneFile from "../payload/one-file";
import type * as ReadyMade from "../payload/ready-made";
import { literal } from "../espruino/literal";
import { BOARD_TYPES } from "../espruino/boards";
import type { Profile } from "../config/profile";
import { UserError } from "../host/errors";
import { saveFile } from "../host/files";
import { warn, warnedProfile, warnedProgram, warnOfModules, type Options } from "./options";
import { describeSmall, describeStorage } from "./summary";

interface Result {
  outputs: { file: string; text: string; purpose: string }[];
  /** What it takes of Storage. */
  bytes: number;
  notes: string[];
}

async function asFiles(profile: Profile, program: Program, { small, out = "dist" }: Options): Promise<Result> {
  const firmware = await firmwareOf(profile, program, { small });
  const outputs = Object.entries(firmware.files).map(([name, text]) =>
    ({
      text, file: path.join(out, `${name === BOOT_FILE ? "bootcde" : name}.js`), purpose: `for Storage as "${name}"`,
    }));
  const flashed = await firmwareOf(profile, program, { small, tokenised: true });
  const ofFlash = `These files are text. flash stores ${firmware.small && !flashed.small ? "the whole" : "the"} driver in ` +
    `a shorter form, and takes ${storageBytes(flashed.files)} bytes.`;
  return { outputs, bytes: storageBytes(firmware.files), notes: [...describeSmall(firmware), ofFlash] };
}

async function asOneFile(profile: Profile, program: Program, file: string): Promise<Result> {
  const small = await (require("../payload/one-file") as typeof OneFile).buildOneFile(profile, program);
  const output = { file, text: small.script, purpose: "for the Web IDE to send" };
  return { outputs: [output], bytes: fileBytes(small.script.length), notes: describeSmall({ small }) };
}

async function buildModule(file: string, app: string | undefined, options: Options): Promise<void> {
  if (app || options.out || options.oneFile) {
    throw new UserError("--module writes one glass's driver and no program, so leave out any app, --out and --one-file.");
  }
  const { panel } = warnedProfile(options.board ?? "pico", options.panel);
  const { name } = path.parse(file);
  const text = await (require("../payload/ready-made") as typeof ReadyMade).buildGlassModule(panel, name);
  saveFile(file, text);
  console.log(`${file}: ${text.length} bytes, for the Web IDE. Put it into Storage as ${literal(name)}, and use it as require(${literal(name)}).`);
}

export async function build(app: string | undefined, options: Options): Promise<void> {
  const { oneFile } = options;
  if (options.module) return buildModule(options.module, app, options);
  if (oneFile && options.out) {
    throw new UserError("--one-file names the only file that is written, so leave --out out.");
  }
  const profile = warnedProfile(options.board ?? "pico", options.panel);
  const program = await warnedProgram(app, options, profile);
  warnOfModules(program);
  const { outputs, bytes, notes } = await (oneFile
    ? asOneFile(profile, program, oneFile)
    : asFiles(profile, program, options));

  const source = outputs.find(({ file }) => program.sources.includes(path.resolve(file)));
  if (source) {
    throw new UserError(
      `${source.file} is part of the program itself; choose another ${oneFile ? "name" : "folder with --out"}`,
    );
  }
  for (const { text, file, purpose } of outputs) {
    saveFile(file, text);
    console.log(`${file}: ${text.length} bytes, ${purpose}`);
  }
  const { storage } = BOARD_TYPES[profile.board];
  // The profile may stand for a relative with more room, so the files are written all the same.
  if (bytes > storage) {
    warn([`This does not fit the ${profile.board}: it is ${bytes - storage} bytes too large for its Storage.`]);
  }
  console.log([...notes, describeStorage(bytes, storage)].join("\n"));
}
