import fs from "node:fs";
import path from "node:path";
import readline from "node:readline";
import type { Panel } from "HT1621";
import { literal } from "../build/literal";
import { prebuilt } from "../build/prebuilt";
import { buildProfile } from "../build/profile";
import type { Profile } from "../config/profile";
import { printable, UserError } from "../errors";
import { saveFile } from "../files";
import { upload, type Progress } from "../link/flash";
import { Link } from "../link/link";
import { BOARD } from "../paths";
import { Answers } from "./answers";
import { Interview } from "./interview";
import { formatPanel } from "./labels";

/** Undefined if the user leaves first. */
async function converse(link: Link, interview: Interview): Promise<Panel | undefined> {
  const input = readline.createInterface({ input: process.stdin, output: process.stdout });
  const lines = input[Symbol.asyncIterator]();
  const said = new Set<string | undefined>([undefined]);
  try {
    for (;;) {
      const question = interview.next();
      await link.perform(question.show);
      if (!said.has(question.help)) console.log(`\n${question.help}\n`);
      said.add(question.help);
      input.setPrompt(`${question.prompt} `);
      input.prompt();
      const line = await lines.next();
      const answer = line.done ? "quit" : line.value.trim();
      if (/^quit$/i.test(answer)) return undefined;
      // With the port gone, the glass may no longer show what was asked about.
      await link.run("0");
      try {
        const panel = !interview.navigate(answer) && question.take(answer);
        if (panel) return panel;
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        console.log(printable(error.message));
      }
    }
  } finally {
    input.close();
  }
}

/** Walks the user through an unknown LCD, and writes its panel file. Each answer is saved as it is given. */
export async function mapPanel(profile: Profile, port: string | undefined, file: string, progress: Progress): Promise<void> {
  if (fs.existsSync(file)) throw new UserError(`${file} exists already. Name another file with --out (OUT= in make), or remove it.`);
  const answers = new Answers(`${file.replace(/\.json$/i, "")}.answers.json`);
  const kept = () => (answers.steps.length ? `\nYour answers are kept in ${answers.file}. Run the same command to go on.` : "");
  if (answers.steps.length) console.log(`Going on from ${answers.file}`);

  const panel = await Link.using(port, profile.baud, async link => {
    await upload(link, { HT1621: prebuilt("HT1621.js") }, progress);
    // These two go to RAM, so the board's own program is back after a reset.
    await link.run(`Modules.addCached("HT1621-profile",${literal(buildProfile(profile))})`);
    await link.perform(prebuilt("mapper.js"));
    return converse(link, new Interview(answers));
  }).catch((error: unknown) => {
    throw error instanceof UserError ? new UserError(error.message + kept()) : error;
  });

  if (!panel) return console.log(kept());
  const schema = path.relative(path.dirname(file), path.join(BOARD, "schemas", "panel.schema.json"));
  saveFile(file, formatPanel(panel, schema.split(path.sep).join("/")));
  fs.rmSync(answers.file);
  console.log(`\nWrote ${file}. Name it as "panel" in your board profile, or pass --panel.`);
}
