import fs from "node:fs";
import path from "node:path";
import type { Panel } from "HT1621";
import { FAMILIES, familyOf } from "../families";
import type { Profile } from "../config/profile";
import { messageOf, UserError } from "../host/errors";
import { saveFile } from "../host/files";
import { Link } from "../link/link";
import type { Progress } from "../link/storage";
import type { Transport } from "../link/transport";
import { checkBoard, warnIfOtherBoard } from "../link/survey";
import { beginVisit, Interruption, visiting } from "../link/visit";
import { buildTool } from "../payload/tool";
import { BOARD, forShell } from "../host/paths";
import { Answers } from "./answers";
import type { Asker, AskerMaker } from "./asker";
import { formatPanel } from "./format";
import { Interview } from "./interview";
import { codeFor } from "./pictures";

export interface MapOptions {
  dial: () => Promise<Transport>;
  /** The panel file to write. */
  file: string;
  progress: Progress;
  asker: AskerMaker;
}

/** A chip that browns out is back this soon. Without RD, nothing can tell that it has been away. */
const REFRESH_MS = 400;
const UPSET = "The board or the chip was upset, and has been set up again. That answer is not kept, so look once more.";

/** Puts a question on the glass and to the user. Undefined if the glass cannot be trusted to have shown it all along. */
async function askOnGlass(link: Link, show: string, ask: () => Promise<string>): Promise<string | undefined> {
  const count = "var faults=global.mapper&&mapper.faults()";
  const before = await link.perform(`${show};${count}`, "faults");
  const answer = (await Promise.race([ask(), link.ended.then(() => "")])).trim();
  return /^quit$/i.test(answer) || (await link.perform(count, "faults")) === before ? answer : undefined;
}

/** Undefined if the user leaves first. */
async function converse(link: Link, setUp: () => Promise<void>, interview: Interview, asker: Asker, interrupted: Promise<never>) {
  for (let refusal: Error | undefined, wasCutOff = false; ; ) {
    const question = interview.next();
    const answer = await askOnGlass(link, codeFor(question.picture, interview.answers.family), () => Promise.race([asker.ask(question, refusal), interrupted])).then(
      given => ((wasCutOff = false), given),
      async (error: unknown) => {
        // A reset takes a USB port away for a moment.
        if (!(error instanceof UserError) || error instanceof Interruption || wasCutOff || !(await link.recover())) throw error;
        wasCutOff = true;
        return undefined;
      },
    );
    if (answer && /^quit$/i.test(answer)) return undefined;
    if (answer === undefined) await setUp();
    try {
      refusal = answer === undefined ? new Error(UPSET) : undefined;
      const panel = answer !== undefined && interview.take(question, answer);
      if (panel) return panel;
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      refusal = error;
    }
  }
}

/** The file may have appeared since the start. Unless the user lets it go, the panel gets the next free name. */
async function chooseFile(file: string, asker: Asker): Promise<string> {
  if (!fs.existsSync(file)) return file;
  const prompt = `${file} has appeared meanwhile. Overwrite it? (y, or n to use another name)`;
  if (/^\s*y(es)?\s*$/i.test(await asker.ask({ picture: { frames: [] }, prompt, take: () => undefined }))) return file;
  const { dir, name, ext } = path.parse(file);
  for (let count = 2; ; count++) {
    const other = path.join(dir, `${name}-${count}${ext}`);
    if (!fs.existsSync(other)) return other;
  }
}

function savePanel(panel: Panel, file: string): string {
  const schema = path.relative(path.dirname(file), path.join(BOARD, "schemas", "panel.schema.json"));
  saveFile(file, formatPanel(panel, schema.split(path.sep).join("/")));
  return `\nWrote ${file}. Name it as "panel" in your board profile, or pass --panel.\n` +
    `For the Web IDE, this makes a module of it:\n  npx ht1621 build --panel ${forShell(file)} --module my-glass.js`;
}

/** Walks the user through an unknown LCD, and writes its panel file. Each answer is saved as it is given. */
export async function mapPanel(
  profile: Profile,
  { dial, file, progress, asker: makeAsker }: MapOptions,
): Promise<void> {
  if (fs.existsSync(file)) {
    throw new UserError(`${file} exists already. Name another file with --out (OUT= in make), or remove it.`);
  }
  const family = familyOf(profile);
  const answers = new Answers(`${file.replace(/\.json$/i, "")}.answers.json`, family);
  const kept = () => (answers.steps.length
    ? `\nYour answers are kept in ${answers.file}. Run the same command to go on.`
    : "");
  const others = FAMILIES.filter(each => each !== family).map(({ name }) => `For an ${name}, give --model ${name}.`);
  console.log([`The chip is taken to be an ${family.name}, or one like it.`, ...others].join(" "));
  if (answers.steps.length) console.log(`Going on from ${answers.file}`);

  let asker: Asker | undefined;
  try {
    const panel = await Link.using(await dial(), async link => {
      await checkBoard(link);
      const script = await buildTool("mapper", profile, await warnIfOtherBoard(link, profile.board), REFRESH_MS);
      const setUp = async () => {
        await beginVisit(link, script, progress);
        await link.perform("mapper.open()");
      };
      return visiting(link, async interrupted => {
        await setUp();
        asker = await makeAsker(answers);
        return converse(link, setUp, new Interview(answers), asker, interrupted);
      }).catch((error: unknown) => {
        if (!(error instanceof Interruption)) throw error;
        return undefined;
      });
    });
    const words = panel ? savePanel(panel, await chooseFile(file, asker as Asker)) : kept();
    if (panel) fs.rmSync(answers.file);
    asker?.end(words, panel);
    console.log(words);
  } catch (error) {
    asker?.end(messageOf(error) + kept());
    throw error instanceof UserError ? new UserError(error.message + kept()) : error;
  }
}
