// The demo where there is no terminal.
import type { Board } from "../board";
import { UserError } from "../errors";
import { drawBoard } from "./view";

interface Scene {
  title: string;
  /** A line for the REPL. */
  line?: string;
  ms: number;
  /** What the scene is meant to show. */
  holds?: (board: Board) => boolean;
}

const TIMER_SCENES: Scene[] = [
  { title: "At boot: a lamp test and a chirp", ms: 10 },
  { title: "The stopwatch runs", ms: 3500, holds: board => board.text().trim() !== "" },
  { title: "The app leaves your digits alone", line: "lcd.print(21.5)", ms: 1000 },
  { title: "A countdown ends in an alarm", line: "app.countdown(2)", ms: 2100, holds: board => board.toneHz > 0 },
  { title: "The app stalls, and the watchdog catches it", line: "app.stall()", ms: 3000, holds: board => board.chip.counter.bitten },
  { title: "The app runs again, and feeds the watchdog", line: "app.start()", ms: 1550, holds: board => !board.chip.counter.bitten },
];

const USER_SCENES: Scene[] = [
  { title: "At boot", ms: 100 },
  { title: "After two seconds", ms: 1900 },
  { title: "After ten seconds", ms: 8000 },
];

/** Plays a few scenes in virtual time. Throws if the program throws or breaks the chip's rules. */
export function playScript(board: Board, isTimerApp: boolean): void {
  for (const { title, line, ms, holds } of isTimerApp ? TIMER_SCENES : USER_SCENES) {
    console.log(`\n${title}${line ? `\n>${line}` : ""}`);
    if (line) board.run(line);
    board.advance(ms);
    const printed = board.takeOutput().replace(/\r/g, "").replace(/^>+/gm, "").trim();
    console.log([...(printed ? [printed] : []), ...drawBoard(board)].join("\n"));
    if (/^Uncaught /m.test(printed)) throw new UserError("The program threw an exception.");
    if (holds && !holds(board)) throw new UserError(`The board does not show this: ${title}`);
  }
  const [violation] = board.chip.violations;
  if (violation) throw new UserError(`The program broke the chip's rules: ${violation.message}`);
}
