import { once } from "node:events";
import { explainTrace, followTrace } from "../program/places";
import { UserError } from "../host/errors";
import type { Link } from "../link/link";
import { recallMaps } from "../link/remembered";

const CTRL_D = 4;

/** Joins the terminal to the board's console. From a pipe, it sends the lines and waits until they have run. */
export async function repl(link: Link): Promise<void> {
  const { stdin, stdout } = process;
  const maps = await recallMaps(link);
  link.takeOutput();
  if (!stdin.isTTY) {
    stdin.on("data", (keys: Buffer) => link.type(keys));
    await once(stdin, "end");
    link.type("\n");
    await link.run("0");
    console.log(explainTrace(link.takeOutput(), maps).join("\n"));
    return;
  }
  stdout.write(`Connected to ${link.port}. Ctrl-D leaves.\n>`);
  const placeAfter = followTrace(() => maps);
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
