// The demo's commands that start with a dot.
import type { Board } from "../board";
import { UserError } from "../host/errors";
import { TEMPERATURE } from "../sim/inputs";
import { pinNames } from "../virtual/gpio";
import type { Hand } from "./hand";

type Command = (board: Board, hand: Hand, values: string[]) => void;

const TAP_MS = 100;

function pinOf({ profile }: Board, given = ""): string {
  const pin = given.toUpperCase().replace(/^BTN$/, "BTN1");
  if (!pinNames(profile.board).includes(pin)) throw new UserError("Name a pin of this board first, such as BTN1.");
  return pin;
}

function numberOf(given: string | undefined, what: string, [least, most]: [number, number]): number {
  const value = Number(given);
  if (!(value >= least && value <= most)) throw new UserError(`Give ${what}, from ${least} to ${most}.`);
  return value;
}

export const COMMANDS = new Map<string, Command>([
  [".press", (board, hand, [given, ms = String(TAP_MS)]) => {
    const pin = pinOf(board, given);
    hand.move(pin, true, numberOf(ms, "the time in ms", [1, 3_600_000]));
    hand.move(pin, false);
  }],
  [".hold", (board, hand, [pin]) => hand.move(pinOf(board, pin), true)],
  [".release", (board, hand, [pin]) => hand.move(pinOf(board, pin), false)],
  [".analog", (board, _, [pin, value]) => board.inputs.set(pinOf(board, pin), numberOf(value, "the reading", [0, 1]))],
  [
    ".temperature",
    (board, _, [value]) => board.inputs.set(TEMPERATURE, numberOf(value, "the degrees Celsius", [-40, 125])),
  ],
  [".power", board => board.powerCycle()],
  [".reset", board => board.resetMcu()],
  [".brownout", board => board.chip.brownOut()],
]);

export const COMMAND_HELP = `.press D4 1500    presses a pin's button, for 100 ms unless you say
.hold D4          holds it, until .release D4
.analog A0 0.5    sets what analogRead gives
.temperature 30   sets what E.getTemperature() gives
.power            turns the power off and on
.reset            resets the microcontroller
.brownout         upsets the LCD's chip`;
