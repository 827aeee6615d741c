import type * as Api from "HT1621";
import { checkFunction, checkNumber, checkOptions, choose } from "../checks/check";
import { refuse } from "../checks/fail";
import { checkPin } from "../checks/pin";
import { Command, Slot } from "../chip/commands";
import { sendCommands } from "../chip/control/sending";
import { toneCommands } from "../chip/control/tone";
import { coreOf, type Chip, type Core } from "../chip/core";
import { carryOn, scheduleStep, type Beat } from "../chip/hooks/beat";
import { sendSetting } from "../chip/state";
import { admitSubclass } from "../chip/setup/subclass";
import { endTask } from "../chip/tasks";
import { isArray, now } from "../natives";

interface Tune extends Beat {
  whenOver?: () => void;
}

export function Buzzer(this: Api.Buzzer, chip: Chip, options?: { pin?: Pin }): void {
  const core = coreOf(chip);
  const pin = piezoOf(core, options);
  /** All buzzers that make their sound in one place share a task. */
  const name = "tune" + (pin as unknown as string);

  /** @inline */
  function sound(hz: number): void {
    if (pin === undefined) sendCommands(core, toneCommands(core, hz));
    else soundPiezo(pin, hz);
  }

  const play: Api.Buzzer["play"] = (notes, done) => {
    const queue = checkedQueue(notes, pin);
    if (done !== undefined) checkFunction(done, "done");
    // A single note starts afresh, which makes it longer.
    const purpose = queue.length > 2 ? queue.join() : NaN;
    let tune = carryOn<Tune>(core, name, purpose);
    if (!tune) {
      endTask(core, name);
      tune = tuneOf(queue, purpose);
      core.tasks[name] = tune;
      startNote(tune, queue);
    }
    tune.whenOver = done;
  };

  /** @inline */
  function startNote(tune: Tune, queue: number[]): void {
    sound(queue.shift()!);
    tune.stepMs = queue.shift()!;
    scheduleStep(tune, tune.stepMs);
  }

  /** @inline */
  function tuneOf(queue: number[], purpose: unknown): Tune {
    const tune = {
      purpose,
      dueAt: now(),
      timer: 0,
      step() {
        if (queue.length) {
          startNote(tune, queue);
        } else {
          // Silence comes before `done`, so that no tone sticks if that throws.
          endTask(core, name);
          if (tune.whenOver) tune.whenOver();
        }
      },
      finish() {
        clearTimeout(tune.timer);
        if (pin === undefined) sendSetting(core, Slot.Tone, Command.ToneOff);
        else soundPiezo(pin, 0);
        // These refer back to the tune. Left as they are, it would wait for a collection, which takes much stack.
        tune.step = tune.finish = undefined!;
      },
    } as Tune;
    return tune;
  }

  this.beep = (ms, hz) => play([[hz === undefined ? 2000 : hz, ms === undefined ? 100 : ms]]);
  this.play = play;
  this.stop = () => {
    // With nothing playing, this still ends a tone that chip.tone() began.
    if (core.tasks[name]) endTask(core, name);
    else sound(0);
  };
  admitSubclass(this, Buzzer, Object.getPrototypeOf(this));
}

function piezoOf(core: Core, given?: { pin?: Pin }): Pin | undefined {
  const options = checkOptions<NonNullable<typeof given>>(given, "options", { pin: undefined });
  if (options.pin === undefined) return;
  const pin = checkPin(options.pin, "pin", core.lines);
  const isDac = process.env.BOARD == "ESP32" && (+pin == 25 || +pin == 26);
  if (isDac) refuse("pin", "neither D25 nor D26 on an ESP32");
  return pin;
}

/** The pitch and the length of each note in turn. An empty tune is a short rest, so that `done` comes later. @inline */
function checkedQueue(notes: readonly (readonly number[])[], pin: Pin | undefined): number[] {
  const queue: number[] = [];
  for (const note of isArray(notes) ? notes : [notes]) {
    if (!isArray(note) || note.length != 2) refuse("notes", "an array of [hz, ms]");
    if (pin === undefined) choose(note[0], "hz", [0, 2000, 4000]);
    queue.push(checkNumber(note[0], "hz", 0, 20000), checkNumber(note[1], "ms", 1, 864e5));
  }
  return queue.length ? queue : [0, 1];
}

function soundPiezo(pin: Pin, hz: number): void {
  // Once pinMode has been called, digitalWrite leaves PWM running. A duty of 0 always ends it.
  // An ESP32 takes `soft` as an order, and its software PWM can crash it while Storage is in use.
  analogWrite(pin, hz ? 0.5 : 0, { freq: hz || 1000, soft: !process.env.BOARD.includes("ESP32") });
  if (!hz) digitalWrite(pin, 0);
}
