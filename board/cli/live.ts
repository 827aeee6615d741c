// A board in real time: the glass at the top of the terminal, and a prompt under it.
import readline from "node:readline";
import { stripVTControlCharacters } from "node:util";
import type { Board } from "../board";
import { explainTrace, type SourceMaps } from "../build/places";
import { runLive } from "../link/server";
import { VirtualBoard } from "../virtual/board";
import { interruptible } from "./interrupt";
import { onOneLine, openPrompt } from "./prompt";
import { pinDrawing } from "./view";

export interface LiveOptions {
  greeting: string;
  /** Those of the program that is running now. */
  maps: () => SourceMaps;
  leavesOnCtrlC?: boolean;
}

const FAULTS = new Map<string, (board: Board) => void>([
  [".power", board => board.powerCycle()],
  [".reset", board => board.resetMcu()],
  [".brownout", board => board.chip.brownOut()],
]);

const HELP = `Type JavaScript for the board to run.
Tab        completes a name
Up         brings a statement back
Ctrl-C     clears the line, or breaks a loop
.power     turns the power off and on
.reset     resets the microcontroller
.brownout  upsets the LCD's chip
.exit      leaves, as Ctrl-D does`;

/** Runs until the user leaves; without a terminal, until a signal comes. */
export async function goLive(board: Board, { greeting, maps, leavesOnCtrlC }: LiveOptions): Promise<void> {
  const terminal = process.stdin.isTTY && process.stdout.isTTY;
  const drawing = terminal ? pinDrawing(board) : undefined;
  const isCutShort = terminal && board instanceof VirtualBoard ? interruptible() : undefined;
  const onBoard = (job: () => void) => {
    if (!isCutShort) job();
    else if (isCutShort(job)) board.interrupt();
  };
  console.log(`${greeting}\nAlso .help, ${[...FAULTS.keys()].join(", ")} and .exit`);

  let leave!: () => void;
  const left = new Promise<void>(resolve => (leave = resolve));
  let echo: string | undefined;
  const input = openPrompt(board, [...FAULTS.keys(), ".help", ".exit"], {
    enter(code) {
      const command = code.trim();
      const fault = FAULTS.get(command);
      if (command === ".exit") return leave();
      if (fault) return onBoard(() => fault(board));
      if (/^\.[a-z]/i.test(command)) return console.log(HELP);
      echo = onOneLine(code);
      onBoard(() => board.type(`${echo}\r`));
    },
    interrupt() {
      if (leavesOnCtrlC) return leave();
      // The real interpreter may be in a loop. The stubs are not, or this would not be running.
      if (!isCutShort) board.interrupt();
      console.log("\n(.exit or Ctrl-D leaves)");
    },
  });

  let partial = "";
  const relay = () => {
    const output = board.takeOutput();
    partial += output;
    // A trace is held back until the board has finished with it.
    if (!terminal || (output && /^\s+at /m.test(partial))) return void (partial = terminal ? partial : "");
    const lines = partial.split("\n");
    partial = lines.pop() ?? "";
    if (!lines.length) return;
    readline.cursorTo(process.stdout, 0);
    readline.clearLine(process.stdout, 0);
    for (const line of explainTrace(lines.map(each => stripVTControlCharacters(each).replace(/^[>:\r\b]+|\r/g, "")), maps())) {
      // The board echoes what readline has shown already, and answers a flasher's requests.
      if (line === echo) echo = undefined;
      else if (!/^<<\d/.test(line)) console.log(line);
    }
    input.prompt(true);
  };
  const stop = runLive({ advance: ms => onBoard(() => board.advance(ms)) }, () => {
    relay();
    drawing?.redraw();
  });

  process.once("SIGINT", leave).once("SIGTERM", leave);
  if (terminal) input.on("close", leave);
  input.prompt();
  await left;
  stop();
  input.close();
  process.stdin.destroy();
  drawing?.release();
}
