import type { Board } from "../board";
import { displaysOf } from "../config/profile";
import { rowsOf } from "../draw/read";
import { drawGlass, withNotes, type TerminalStyle } from "../draw/terminal";
import { printable } from "../host/errors";
import type { Violation } from "../sim/timing";

const NOTES_WIDTH = 30;
/** The least lines that are left for the prompt. */
const PROMPT_LINES = 6;

export function watchdogOf({ chip: { settings, counter } }: Board): string {
  return !settings.watchdog ? "off" : counter.bitten ? "TIMED OUT, IRQ low" : `fed (${4000 / settings.rate} ms)`;
}

export function violationsOf(board: Board): Violation[] {
  return board.displays.flatMap(({ chip }) => chip.violations);
}

/** The first pitch that any buzzer sounds, or 0. */
export function pitchOf(board: Board): number {
  return [board, ...board.displays].find(({ toneHz }) => toneHz)?.toneHz ?? 0;
}

/** The pins of the displays and of the piezo. */
export function takenPins({ profile }: Board): (string | undefined)[] {
  return [...displaysOf(profile).flatMap(({ pins }) => Object.values(pins) as string[]), profile.piezo];
}

/** Each other pin that the program drives, such as "D13 on" or "D22 40%". */
export function outputsOf(board: Board): string[] {
  const taken = takenPins(board);
  return board.outputs.driven().filter(pin => !taken.includes(pin)).map(pin => {
    const level = board.outputs.level(pin);
    return `${pin} ${level === 0 ? "off" : level === 1 ? "on" : `${Math.round(100 * level)}%`}`;
  });
}

function notesOn(board: Board): string[] {
  const pitch = pitchOf(board);
  return [
    `buzzer    ${pitch ? `♪ ${pitch} Hz` : "silent"}`,
    `watchdog  ${watchdogOf(board)}`,
    `bus       ${violationsOf(board).length} violations`,
    `time      ${(board.micros / 1e6).toFixed(1)} s`,
  ];
}

function outputLines(board: Board): string[] {
  const outputs = outputsOf(board);
  return outputs.length ? [`outputs   ${outputs.join(", ")}`] : [];
}

/** Each glass, with the state of the buzzer, the watchdog and the bus beside the first, and then the outputs. */
export function drawBoard(board: Board, style: TerminalStyle = {}): string[] {
  const [first, ...further] = board.displays.map(each => drawGlass(each.panel, each.visibleRam(), style));
  return [...withNotes(first, notesOn(board), NOTES_WIDTH, style.columns), ...further.flat(), ...outputLines(board)];
}

/** The same in plain text, for a terminal that has no room for the drawing. */
function describeBoard(board: Board): string[] {
  const rows = board.displays.flatMap(each => rowsOf(each.panel).map((_, row) => `[${each.text(row)}]`));
  const icons = board.displays.flatMap(each => each.icons());
  return [rows.join(" "), printable(icons.join(" ")), ...notesOn(board), ...outputLines(board)];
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
  let height = 0;
  const layOut = () => {
    height = draw().length;
    const top = height + 1;
    shown = "";
    stdout.write(`\x1b[r\x1b[2J\x1b[${top};${stdout.rows || 24}r\x1b[${top};1H`);
  };
  layOut();
  stdout.on("resize", layOut);
  return {
    clear: layOut,
    redraw() {
      const lines = draw();
      // The program has begun to drive a pin.
      if (lines.length > height) layOut();
      const frame = [...lines, ...new Array<string>(Math.max(height - lines.length, 0)).fill("")].join("\x1b[K\r\n");
      // Wrapping is off meanwhile, so that a line which is too long cannot push the rest onto the prompt.
      if (frame !== shown) stdout.write(`\x1b7\x1b[?7l\x1b[H${frame}\x1b[K\x1b[?7h\x1b8`);
      shown = frame;
    },
    release() {
      stdout.off("resize", layOut).write("\x1b7\x1b[r\x1b8\n");
    },
  };
}
