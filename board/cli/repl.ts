import { once } from "node:events";
import { UserError } from "../errors";
import type { Link } from "../link/link";

const CTRL_D = 4;

/** Joins the terminal to the board's console. From a pipe, it sends the lines and waits until they have run. */
export async function repl(link: Link): Promise<void> {
  const { stdin, stdout } = process;
  if (!stdin.isTTY) {
    stdin.on("data", (keys: Buffer) => link.type(keys));
    await once(stdin, "end");
    link.type("\n");
    await link.run("0");
    console.log(link.takeOutput().join("\n"));
    return;
  }
  stdout.write(`Connected to ${link.port}. Ctrl-D leaves.\n>`);
  link.onOutput = text => stdout.write(text);
  stdin.setRawMode(true).on("data", (keys: Buffer) => (keys.includes(CTRL_D) ? link.close() : link.type(keys)));
  await link.ended;
  stdin.setRawMode(false).destroy();
  stdout.write("\n");
  if (!link.quitByUser) throw new UserError(`The connection to ${link.port} was lost.`);
}
