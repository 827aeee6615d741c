// @part motion
import type * as Api from "HT1621";
import { checkFunction, checkNumber, checkOptions, choose } from "./check";
import { refuse } from "./fail";
import { checkPin } from "./pin";
import { Command } from "./chip/commands";
import { coreOf, Resource, type Chip, type Core } from "./chip/core";
import { sendCommands, toneCommands } from "./chip/sending";
import { endTask, startTask } from "./chip/tasks";
import { isArray } from "./natives";

export function Buzzer(this: Api.Buzzer, chip: Chip, options?: { pin?: Pin }): void {
  const core = coreOf(chip);
  // Espruino takes an undefined property of a call's result for an unknown name, so the result is kept first.
  options = checkOptions<{ pin?: Pin }>(options, "options", { pin: undefined });
  let pin = options.pin;
  if (pin !== undefined) {
    pin = checkPin(pin, "pin", core.pins);
    if (process.env.BOARD == "ESP32" && (+pin == 25 || +pin == 26)) refuse("pin", "neither D25 nor D26, which make no tone on an ESP32");
  }
  const resource = pin === undefined ? Resource.Tone : Resource.Piezo + +pin;

  const sound = pin === undefined ? soundChip.bind(null, core) : soundPiezo.bind(null, pin);

  const play: Api.Buzzer["play"] = (notes, done) => {
    const queue = checkedQueue(notes, pin);
    if (done !== undefined) checkFunction(done, "done");
    // Binding `sound` again would give it a copy of the chip's state.
    const silence = pin === undefined ? sendCommands.bind(null, core, [Command.ToneOff]) : soundPiezo.bind(null, pin, 0);
    endTask(core, resource);
    const task = startTask(core, resource, silence);
    const finish = () => {
      // Silence comes before `done`, so that no tone sticks if that throws.
      endTask(core, resource);
      if (done) done();
    };
    const wait = () => {
      task.timer = setTimeout(queue.length > 1 ? next : finish, queue.shift());
    };
    const next = () => {
      sound(queue.shift()!);
      wait();
    };
    // Calling next() here would take one more frame of a small stack.
    sound(queue.shift()!);
    wait();
  };

  this.beep = (ms, hz) => play([[hz === undefined ? 2000 : hz, ms === undefined ? 100 : ms]]);
  this.play = play;
  this.stop = () => {
    // With nothing playing, this still ends a tone that chip.tone() began.
    if (!endTask(core, resource)) sound(0);
  };
}

/** The pitch and the length of each note in turn. An empty tune is a short rest, so that `done` always comes later. @inline */
function checkedQueue(notes: readonly (readonly number[])[], pin: Pin | undefined): number[] {
  const queue: number[] = [];
  for (const note of isArray(notes) ? notes : [notes]) {
    if (!isArray(note) || note.length != 2) refuse("notes", "an array of [hz, ms]");
    if (pin === undefined) choose(note[0], "hz", [0, 2000, 4000]);
    queue.push(checkNumber(note[0], "hz", 0, 20000), checkNumber(note[1], "ms", 1, 864e5));
  }
  return queue.length ? queue : [0, 1];
}

function soundChip(core: Core, hz: number): void {
  sendCommands(core, toneCommands(core, hz));
}

function soundPiezo(pin: Pin, hz: number): void {
  if (hz) analogWrite(pin, 0.5, { freq: hz, soft: true });
  else digitalWrite(pin, 0);
}
