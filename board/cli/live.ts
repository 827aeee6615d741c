// A board in real time: the glass at the top of the terminal, and a prompt under it.
import readline from "node:readline";
import { stripVTControlCharacters } from "node:util";
import type { Board } from "../board";
import { runLive } from "../link/server";
import { drawBoard } from "./view";

const FAULTS = new Map<string, (board: Board) => void>([
  [".power", board => board.powerCycle()],
  [".reset", board => board.resetMcu()],
  [".brownout", board => board.chip.brownOut()],
]);

/** Keeps the drawing above a scrolling region. Returns what redraws it, and what gives the terminal back. */
function pinDrawing(board: Board): { redraw: () => void; release: () => void } {
  const { stdout } = process;
  const draw = () => drawBoard(board, { colour: stdout.hasColors(), columns: stdout.columns || undefined });
  let shown = "";
  const layOut = () => {
    const top = draw().length + 1;
    shown = "";
    stdout.write(`\x1b[r\x1b[2J\x1b[${top};${stdout.rows}r\x1b[${top};1H`);
  };
  layOut();
  stdout.on("resize", layOut);
  return {
    redraw() {
      const frame = draw().join("\x1b[K\r\n");
      if (frame !== shown) stdout.write(`\x1b7\x1b[H${(shown = frame)}\x1b[K\x1b8`);
    },
    release() {
      stdout.off("resize", layOut).write("\x1b7\x1b[r\x1b8\n");
    },
  };
}

/** Runs until the user leaves; without a terminal, until a signal comes. */
export async function goLive(board: Board, greeting: string): Promise<void> {
  const terminal = process.stdin.isTTY && process.stdout.isTTY;
  const drawing = terminal ? pinDrawing(board) : undefined;
  const input = readline.createInterface({ input: process.stdin, output: terminal ? process.stdout : undefined, prompt: ">" });
  console.log(`${greeting}\nAlso ${[...FAULTS.keys()].join(", ")} and .exit`);

  let partial = "";
  let echo: string | undefined;
  const relay = () => {
    const lines = (partial + board.takeOutput()).split("\n");
    partial = lines.pop() ?? "";
    if (!terminal || !lines.length) return;
    readline.cursorTo(process.stdout, 0);
    readline.clearLine(process.stdout, 0);
    for (const line of lines.map(each => stripVTControlCharacters(each).replace(/^[>:\r\b]+|\r/g, ""))) {
      // The board echoes what readline has shown already, and answers a flasher's requests.
      if (line === echo) echo = undefined;
      else if (!/^<<\d/.test(line)) console.log(line);
    }
    input.prompt(true);
  };
  const stop = runLive(board, () => {
    relay();
    drawing?.redraw();
  });

  await new Promise<void>(leave => {
    process.once("SIGINT", leave).once("SIGTERM", leave);
    if (terminal) input.on("close", leave);
    input.on("line", line => {
      const fault = FAULTS.get(line.trim());
      if (line.trim() === ".exit") return leave();
      if (fault) fault(board);
      else board.type(`${(echo = line)}\r`);
      input.prompt();
    });
    input.prompt();
  });
  stop();
  input.close();
  process.stdin.destroy();
  drawing?.release();
}
