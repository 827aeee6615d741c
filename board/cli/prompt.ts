// The line editor of the demo: completion, statements of several lines, and their history.
import readline from "node:readline";
import type { Board } from "../board";
import { onOneLine } from "../demo/one-line";
import { isUnfinished } from "../virtual/console";

export interface PromptEvents {
  /** A whole statement, or a command that starts with a dot. */
  enter(code: string): void;
  /** Ctrl-C with nothing typed. */
  interrupt(): void;
}

export interface Prompt extends readline.Interface {
  /** Forgets the lines of a statement that is not finished. */
  dropStatement(): void;
}

/** The names that can follow what is typed. */
function complete(board: Board, commands: string[], line: string): [string[], string] {
  if (/^\.\w*$/.test(line)) return [commands.filter(name => name.startsWith(line)), line];
  const [typed, holder, start] = /(?:([A-Za-z_$][\w$.]*)\.)?([\w$]*)$/.exec(line) as (string | undefined)[] as [string, string | undefined, string];
  try {
    const names = board.run<string[]>(`(function(o){var names=[];for(var name in o)names.push(name);return names})(${holder ?? "global"})`);
    // The driver's private members have names of one or two letters.
    const isPrivate = (name: string) => name.length <= 2 && names.includes("busKind");
    return [names.filter(name => name.startsWith(start) && !isPrivate(name)).sort().map(name => (holder ? `${holder}.${name}` : name)), typed];
  } catch {
    return [[], typed];
  }
}

export function openPrompt(board: Board, commands: string[], events: PromptEvents): Prompt {
  const output = process.stdin.isTTY && process.stdout.isTTY ? process.stdout : undefined;
  const input = readline.createInterface({ input: process.stdin, output, prompt: ">", historySize: 200, completer: (line: string) => complete(board, commands, line) });
  let lines: string[] = [];
  const ask = () => {
    input.setPrompt(lines.length ? ":" : ">");
    input.prompt();
  };

  // This comes before the line's own event.
  input.on("history", history => {
    const code = [...lines, history[0]].join("\n");
    if (isUnfinished(code)) history.shift();
    else if (lines.length) history[0] = onOneLine(code);
  });
  input.on("line", line => {
    const code = [...lines, line].join("\n");
    lines = isUnfinished(code) ? [...lines, line] : [];
    if (!lines.length) events.enter(code);
    ask();
  });
  input.on("SIGINT", () => {
    const wasEmpty = !input.line && !lines.length;
    lines = [];
    input.write(null, { ctrl: true, name: "e" });
    input.write(null, { ctrl: true, name: "u" });
    if (wasEmpty) events.interrupt();
    ask();
  });
  return Object.assign(input, {
    dropStatement() {
      lines = [];
      input.setPrompt(">");
    },
  });
}
