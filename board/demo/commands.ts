// The demo's commands that start with a dot.
import type { Board } from "../board";
import { pinNames } from "../espruino/boards";
import { UserError } from "../host/errors";
import { TEMPERATURE } from "../sim/inputs";
import { VirtualBoard } from "../virtual/board";
import type { Hand } from "./hand";

export interface Given {
  board: Board;
  hand: Hand;
  /** The words after the command, and the same as they were typed. */
  values: string[];
  text: string;
}

/** May return a line for the user. */
type Command = (given: Given) => string | void;

const TAP_MS = 100;
const ESCAPES: Record<string, string> = { n: "\n", r: "\r", t: "\t", "\\": "\\" };

function numberOf(given: string | undefined, what: string, [least, most]: [number, number]): number {
  const value = Number(given);
  if (!(value >= least && value <= most)) throw new UserError(`Give ${what}, from ${least} to ${most}.`);
  return value;
}

/** A command whose first word is a pin. It acts even if nothing has read that pin, since something may yet. */
function onPin(act: (pin: string, given: Given) => void): Command {
  return given => {
    const { board: { profile, inputs }, values: [name = ""] } = given;
    const pin = name.toUpperCase().replace(/^BTN$/, "BTN1");
    if (!pinNames(profile.board).includes(pin)) throw new UserError("Name a pin of this board first, such as BTN1.");
    act(pin, given);
    const isRead = [...inputs.buttons, ...inputs.sliders.keys()].some(each => inputs.wireOf(each) === inputs.wireOf(pin));
    return isRead ? undefined : `Nothing has read or watched ${pin} so far.`;
  };
}

function serial({ board, values: [port = ""], text }: Given): void {
  const bytes = text.slice(port.length + 1).replace(/\\(?:x([\da-f]{2})|([nrt\\]))/gi, (typed, hex?: string, key?: string) =>
    (hex ? String.fromCharCode(parseInt(hex, 16)) : ESCAPES[key ?? ""] ?? typed));
  board.inputs.serial(port, bytes);
}

function brownOut({ board }: Given): string {
  for (const { chip } of board.displays) chip.brownOut();
  const lost = "The chip has lost its RAM and its settings.";
  if (!(board instanceof VirtualBoard)) return `${lost} They come back with chip.init(), or with connect's option refresh.`;
  return board.hasRefresh
    ? `${lost} The next refresh brings them back.`
    : `${lost} No refresh is running, so the glass stays blank until chip.init() is called. To cure that, give ` +
      "connect the option refresh: 2000.";
}

export const COMMANDS = new Map<string, Command>([
  [".press", onPin((pin, { hand, values: [, ms = String(TAP_MS)] }) =>
    hand.press(pin, numberOf(ms, "the time in ms", [1, 3_600_000])))],
  [".hold", onPin((pin, { hand }) => hand.hold(pin))],
  [".release", given => (given.values.length ? onPin(pin => given.hand.release(pin))(given) : given.hand.releaseAll())],
  [".analog", onPin((pin, { board, values }) => board.inputs.set(pin, numberOf(values[1], "the reading", [0, 1])))],
  [".temperature", ({ board, values }) =>
    board.inputs.set(TEMPERATURE, numberOf(values[0], "the degrees Celsius", [-40, 125]))],
  [".serial", serial],
  [".power", ({ board }) => board.powerCycle()],
  [".reset", ({ board }) => board.resetMcu()],
  [".brownout", brownOut],
]);

export const COMMAND_HELP = `.press D4 1500    presses a pin's button, for 100 ms unless you say
.hold D4          holds it, until .release D4
.analog A0 0.5    sets what analogRead gives
.temperature 30   sets what E.getTemperature() gives
.serial Serial1 a\\n  sends text to a port, with \\n, \\r or \\xFF for other bytes
.power            turns the power off and on
.reset            resets the microcontroller
.brownout         upsets the LCD's chip`;
