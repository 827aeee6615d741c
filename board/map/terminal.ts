import readline from "node:readline";
import { printable } from "../host/errors";
import type { Asker } from "./asker";

export function askInTerminal(): Asker {
  const input = readline.createInterface({ input: process.stdin, output: process.stdout });
  const lines = input[Symbol.asyncIterator]();
  const said = new Set<string | undefined>([undefined]);
  return {
    async ask({ help, prompt }, refusal) {
      if (refusal) console.log(printable(refusal));
      if (!said.has(help)) console.log(`\n${help}\n`);
      said.add(help);
      input.setPrompt(`${prompt} `);
      input.prompt();
      const line = await lines.next();
      return line.done ? "quit" : line.value;
    },
    end: () => input.close(),
  };
}
