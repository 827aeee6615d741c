// The demo where there is no terminal.
import type { Panel } from "HT1621";
import type { Board } from "../board";
import { literal } from "../espruino/literal";
import { explainTrace, type SourceMaps } from "../program/places";
import { rowsOf } from "../draw/read";
import { UserError } from "../host/errors";
import { drawBoard, violationsOf } from "./view";

interface Scene {
  title: string;
  /** A line for the REPL. */
  line?: string;
  ms: number;
  /** What the scene is meant to show. */
  holds?: (board: Board) => boolean;
}

/** Undefined for glass with no digits. */
export function longestRow(panel: Panel): number | undefined {
  const lengths = rowsOf(panel).map(row => row.length);
  return lengths.length ? lengths.indexOf(Math.max(...lengths)) : undefined;
}

/** A call that draws something on this panel. */
export function sampleCall(panel: Panel): string {
  const row = longestRow(panel);
  const icon = Object.keys(panel.icons ?? {}).at(-1);
  if (row === undefined) return icon === undefined ? "lcd.fill()" : `lcd.icon(${literal(icon)}, true)`;
  return `lcd.print(${rowsOf(panel)[row].length > 2 ? 21.5 : 1}${row ? `, { row: ${row} }` : ""})`;
}

const timerScenes = (panel: Panel): Scene[] => [
  { title: "At boot: a lamp test and a chirp", ms: 10 },
  { title: "The stopwatch runs", ms: 3500, holds: board => board.visibleRam().some(Boolean) },
  { title: "The app leaves your digits alone", line: sampleCall(panel), ms: 1000 },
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
export function playScript(board: Board, isTimerApp: boolean, maps: SourceMaps): void {
  for (const { title, line, ms, holds } of isTimerApp ? timerScenes(board.profile.panel) : USER_SCENES) {
    console.log(`\n${title}${line ? `\n>${line}` : ""}`);
    if (line) board.run(line);
    board.advance(ms);
    const printed = explainTrace(board.takeOutput().replace(/\r/g, "").replace(/^>+$/gm, "").split("\n"), maps).join("\n").trim();
    console.log([...(printed ? [printed] : []), ...drawBoard(board)].join("\n"));
    if (/^Uncaught /m.test(printed)) throw new UserError("The program threw an exception.");
    if (holds && !holds(board)) throw new UserError(`The board does not show this: ${title}`);
  }
  const [violation] = violationsOf(board);
  if (violation) throw new UserError(`The program broke the chip's rules: ${violation.message}`);
}
