import fs from "node:fs";
import path from "node:path";
import type { Panel } from "HT1621";
import type { Profile } from "../config/profile";
import { messageOf, UserError } from "../host/errors";
import { saveFile } from "../host/files";
import { Link } from "../link/link";
import type { Progress } from "../link/storage";
import { checkRelease, isBoard } from "../link/survey";
import { beginVisit, endVisit } from "../link/visit";
import { buildTool } from "../payload/tool";
import { BOARD } from "../host/paths";
import { Answers } from "./answers";
import type { Asker, AskerMaker } from "./asker";
import { Interview } from "./interview";
import { formatPanel } from "./labels";

export interface MapOptions {
  port?: string;
  /** The panel file to write. */
  file: string;
  progress: Progress;
  asker: AskerMaker;
}

/** Undefined if the user leaves first. */
async function converse(link: Link, interview: Interview, asker: Asker): Promise<Panel | undefined> {
  for (let refusal: string | undefined; ; ) {
    const question = interview.next();
    await link.perform(question.show);
    const answer = (await Promise.race([asker.ask(question, refusal), link.ended.then(() => "")])).trim();
    if (/^quit$/i.test(answer)) return undefined;
    // With the port gone, the glass may no longer show what was asked about.
    await link.run("0");
    try {
      refusal = undefined;
      const panel = !interview.navigate(answer) && question.take(answer);
      if (panel) return panel;
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      refusal = error.message;
    }
  }
}

function savePanel(panel: Panel, file: string): string {
  const schema = path.relative(path.dirname(file), path.join(BOARD, "schemas", "panel.schema.json"));
  saveFile(file, formatPanel(panel, schema.split(path.sep).join("/")));
  return `\nWrote ${file}. Name it as "panel" in your board profile, or pass --panel.`;
}

/** Walks the user through an unknown LCD, and writes its panel file. Each answer is saved as it is given. */
export async function mapPanel(
  profile: Profile,
  { port, file, progress, asker: makeAsker }: MapOptions,
): Promise<void> {
  if (fs.existsSync(file)) {
    throw new UserError(`${file} exists already. Name another file with --out (OUT= in make), or remove it.`);
  }
  const answers = new Answers(`${file.replace(/\.json$/i, "")}.answers.json`);
  const kept = () => (answers.steps.length
    ? `\nYour answers are kept in ${answers.file}. Run the same command to go on.`
    : "");
  if (answers.steps.length) console.log(`Going on from ${answers.file}`);

  let asker: Asker | undefined;
  try {
    const panel = await Link.using(port, profile.baud, async link => {
      await checkRelease(link);
      await beginVisit(link, await buildTool("mapper", profile, !(await isBoard(link, profile.board))), progress);
      asker = await makeAsker(answers);
      const found = await converse(link, new Interview(answers), asker);
      await endVisit(link).catch(() => undefined);
      return found;
    });
    const words = panel ? savePanel(panel, file) : kept();
    if (panel) fs.rmSync(answers.file);
    asker?.end(words, panel);
    console.log(words);
  } catch (error) {
    asker?.end(messageOf(error) + kept());
    throw error instanceof UserError ? new UserError(error.message + kept()) : error;
  }
}
