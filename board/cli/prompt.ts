// The line editor of the demo: completion, statements of several lines, and their history.
import readline from "node:readline";
import { parse, tokTypes } from "acorn";
import type { Board } from "../board";
import { isUnfinished } from "../virtual/console";

export interface PromptEvents {
  /** A whole statement, or a command that starts with a dot. */
  enter(code: string): void;
  /** Ctrl-C with nothing typed. */
  interrupt(): void;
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

/** The same statement on one line, for the history. */
export function onOneLine(code: string): string {
  const edits: [start: number, end: number, text: string][] = [];
  try {
    parse(code, {
      ecmaVersion: "latest",
      onComment: (_block, _text, start, end) => void edits.push([start, end, ""]),
      onInsertedSemicolon: at => void (/^[ \t]*(\n|\/\/)/.test(code.slice(at)) && edits.push([at, at, ";"])),
      onToken: ({ type, start, end }) => void (type === tokTypes.template && edits.push([start, end, code.slice(start, end).replaceAll("\n", "\\n")])),
    });
  } catch {
    // It goes into the history as it is, to be mended there.
  }
  return edits.sort((a, b) => b[0] - a[0] || b[1] - a[1])
    .reduce((text, [start, end, insert]) => text.slice(0, start) + insert + text.slice(end), code)
    .replace(/\s*\n\s*/g, " ");
}

export function openPrompt(board: Board, commands: string[], events: PromptEvents): readline.Interface {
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
  return input;
}
