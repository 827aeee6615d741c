import type { Board } from "../board";
import { rowsOf } from "../draw/read";
import { drawGlass, withNotes, type TerminalStyle } from "../draw/terminal";
import { printable } from "../host/errors";

const NOTES_WIDTH = 30;
/** The least lines that are left for the prompt. */
const PROMPT_LINES = 6;

export function watchdogOf({ chip: { settings, counter } }: Board): string {
  return !settings.watchdog ? "off" : counter.bitten ? "TIMED OUT, IRQ low" : `fed (${4000 / settings.rate} ms)`;
}

function notesOn(board: Board): string[] {
  return [
    `buzzer    ${board.toneHz ? `♪ ${board.toneHz} Hz` : "silent"}`,
    `watchdog  ${watchdogOf(board)}`,
    `bus       ${board.chip.violations.length} violations`,
    `time      ${(board.micros / 1e6).toFixed(1)} s`,
  ];
}

/** The glass, with the state of the buzzer, the watchdog and the bus beside it. */
export function drawBoard(board: Board, style: TerminalStyle = {}): string[] {
  return withNotes(
    drawGlass(board.profile.panel, board.visibleRam(), style), notesOn(board), NOTES_WIDTH, style.columns,
  );
}

/** The same in plain text, for a terminal that has no room for the drawing. */
function describeBoard(board: Board): string[] {
  const rows = rowsOf(board.profile.panel).map((_, row) => `[${board.text(row)}]`);
  return [rows.join(" "), printable(board.icons().join(" ")), ...notesOn(board)];
}

/** Keeps the drawing above a scrolling region. `clear` empties that region, and `release` gives the terminal back. */
export function pinDrawing(board: Board): Record<"redraw" | "clear" | "release", () => void> {
  const { stdout } = process;
  const draw = () => {
    const room = Math.max((stdout.rows || 24) - PROMPT_LINES, 1);
    const drawing = drawBoard(board, { colour: stdout.hasColors(), columns: stdout.columns || undefined });
    return drawing.length <= room ? drawing : describeBoard(board).slice(0, room);
  };
  let shown = "";
  const layOut = () => {
    const top = draw().length + 1;
    shown = "";
    stdout.write(`\x1b[r\x1b[2J\x1b[${top};${stdout.rows || 24}r\x1b[${top};1H`);
  };
  layOut();
  stdout.on("resize", layOut);
  return {
    clear: layOut,
    redraw() {
      const frame = draw().join("\x1b[K\r\n");
      // Wrapping is off meanwhile, so that a line which is too long cannot push the rest onto the prompt.
      if (frame !== shown) stdout.write(`\x1b7\x1b[?7l\x1b[H${frame}\x1b[K\x1b[?7h\x1b8`);
      shown = frame;
    },
    release() {
      stdout.off("resize", layOut).write("\x1b7\x1b[r\x1b8\n");
    },
  };
}
