import readline from "node:readline";
import { printable } from "../host/errors";
import type { Asker } from "./asker";
import { Doubt } from "./refusal";

function wayOut(refusal: Error): string {
  if (!(refusal instanceof Doubt)) return "";
  return refusal.part
    ? ` If that was the mistake, type "redo ${refusal.part}".`
    : ' Name what looks wrong, as in "redo 3a" or "redo battery1", and it is asked again.';
}

export function askInTerminal(): Asker {
  const input = readline.createInterface({ input: process.stdin, output: process.stdout });
  const lines = input[Symbol.asyncIterator]();
  const said = new Set<string | undefined>([undefined]);
  let nextLine: Promise<IteratorResult<string>> | undefined;
  return {
    async ask({ help, prompt }, refusal) {
      if (refusal) console.log(printable(refusal.message + wayOut(refusal)));
      if (!said.has(help)) console.log(`\n${help}\n`);
      said.add(help);
      input.setPrompt(`${prompt} `);
      input.prompt();
      // A question that was given up, as after a reset, has left its wait for a line behind.
      const line = await (nextLine ??= lines.next());
      nextLine = undefined;
      return line.done ? "quit" : line.value;
    },
    end: () => input.close(),
  };
}
