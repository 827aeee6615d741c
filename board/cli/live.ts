// The demo in a terminal: the glass at the top, and a prompt under it.
import readline from "node:readline";
import type { Board } from "../board";
import { VirtualBoard } from "../virtual/board";
import { COMMAND_HELP, COMMANDS } from "../demo/commands";
import { interruptible } from "./interrupt";
import { openPrompt } from "./prompt";
import { Session, type LiveOptions } from "../demo/session";
import { pinDrawing } from "../demo/view";

const HELP = `Type JavaScript for the board to run.
Tab               completes a name
Up                brings a statement back
Ctrl-C            clears the line, or breaks a loop
${COMMAND_HELP}
.exit             leaves, as Ctrl-D does`;

/** Runs until the user leaves; without a terminal, until a signal comes. */
export async function goLive(board: Board, options: LiveOptions & { leavesOnCtrlC?: boolean }): Promise<void> {
  const terminal = process.stdin.isTTY && process.stdout.isTTY;
  const drawing = terminal ? pinDrawing(board) : undefined;
  const isCutShort = terminal && board instanceof VirtualBoard ? interruptible(board) : undefined;
  console.log(`${options.greeting}\nAlso .help, .press, .analog, .serial, .power, .reset, .brownout and .exit`);
  let builds = 0;
  options.builds?.on("begin", () => builds++ && drawing?.clear());

  let leave!: () => void;
  const left = new Promise<void>(resolve => (leave = resolve));
  const input = openPrompt(board, [...COMMANDS.keys(), ".help", ".exit"], {
    enter: code => (code.trim() === ".exit" ? leave() : session.enter(code)),
    interrupt() {
      if (options.leavesOnCtrlC) return leave();
      // The real interpreter may be in a loop. The stubs are not, or this would not be running.
      if (!isCutShort) session.interrupt();
      console.log("\n(.exit or Ctrl-D leaves)");
    },
  });
  const session: Session = new Session(board, options, {
    help: HELP,
    isCutShort,
    show(lines) {
      if (terminal && lines.length) {
        readline.cursorTo(process.stdout, 0);
        readline.clearLine(process.stdout, 0);
        console.log(lines.join("\n"));
        input.prompt(true);
      }
      drawing?.redraw();
    },
  });

  options.builds?.on("stored", input.dropStatement);

  process.once("SIGINT", leave).once("SIGTERM", leave);
  if (terminal) input.on("close", leave);
  input.prompt();
  await left;
  session.stop();
  input.close();
  process.stdin.destroy();
  drawing?.release();
}
