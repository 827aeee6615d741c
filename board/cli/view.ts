import type { Board } from "../board";
import { drawGlass, withNotes, type TerminalStyle } from "../draw/terminal";

const NOTES_WIDTH = 30;

/** The glass, with the state of the buzzer, the watchdog and the bus beside it. */
export function drawBoard(board: Board, style: TerminalStyle = {}): string[] {
  const { settings, counter, violations } = board.chip;
  const watchdog = !settings.watchdog ? "off" : counter.bitten ? "TIMED OUT, IRQ low" : `fed (${4000 / settings.rate} ms)`;
  const notes = [
    `buzzer    ${board.toneHz ? `♪ ${board.toneHz} Hz` : "silent"}`,
    `watchdog  ${watchdog}`,
    `bus       ${violations.length} violations`,
    `time      ${(board.micros / 1e6).toFixed(1)} s`,
  ];
  return withNotes(drawGlass(board.profile.panel, board.visibleRam(), style), notes, NOTES_WIDTH, style.columns);
}
