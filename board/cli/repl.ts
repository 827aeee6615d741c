import { once } from "node:events";
import { followTrace } from "../program/places";
import { ANSWER } from "../espruino/request";
import { UserError } from "../host/errors";
import { plainLines, type Link } from "../link/link";
import { recallMaps } from "../link/remembered";

const CTRL_D = 4;

/** Sends what comes from a pipe, prints each line as the board finishes it, and waits until all has run. */
async function fromPipe(link: Link, placeAfter: (line: string) => string | undefined): Promise<void> {
  let rest = "";
  link.onOutput = text => {
    const finished = (rest + text).split("\n");
    rest = finished.pop() ?? "";
    for (const line of plainLines(finished.join("\n")).filter(each => !ANSWER.test(each))) {
      console.log([line, placeAfter(line)].filter(Boolean).join("\n"));
    }
  };
  process.stdin.on("data", (keys: Buffer) => link.type(keys));
  await once(process.stdin, "end");
  link.type("\n");
  await link.run("0");
}

/** Joins the terminal to the board's console. */
export async function repl(link: Link): Promise<void> {
  const { stdin, stdout } = process;
  const maps = await recallMaps(link);
  link.takeOutput();
  const placeAfter = followTrace(() => maps);
  if (!stdin.isTTY) return fromPipe(link, placeAfter);
  stdout.write(`Connected to ${link.port}. Ctrl-D leaves.\n>`);
  let line = "";
  link.onOutput = text => {
    for (const piece of text.split(/(?<=\n)/)) {
      stdout.write(piece);
      line = (line + piece).slice(-1000);
      if (!piece.endsWith("\n")) continue;
      const place = placeAfter(line.trimEnd());
      if (place) stdout.write(`${place}\r\n`);
      line = "";
    }
  };
  stdin.setRawMode(true).on("data", (keys: Buffer) => (keys.includes(CTRL_D) ? link.close() : link.type(keys)));
  const wasLost = await link.ended;
  stdin.setRawMode(false).destroy();
  stdout.write("\n");
  if (wasLost) throw new UserError(`The connection to ${link.port} was lost.`);
}
