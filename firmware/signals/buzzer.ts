import type * as Api from "HT1621";
import { checkFunction, checkNumber, checkOptions, checkPin } from "../checks/check";
import { refuse } from "../checks/fail";
import { refusePitch, sendTone } from "../chip/control/tone";
import { TaskId, type Chip, type Core, type SteppedTask, type Task } from "../chip/core";
import { admitSubclass } from "../chip/setup/subclass";
import { dropTask, isRunning, resumeTask, scheduleStep, startTask } from "../chip/tasks/tasks";
import { isArray, now } from "../natives";
import { checkedCore } from "./chip";
import { mayBeEsp } from "./esp";

/** Where a buzzer makes its sound. All that make it in one place share a task. */
interface Voice extends Pick<Task, "core" | "id"> {
  piezo: Pin | undefined;
  /** Sounds a pitch, or with none falls silent. */
  sound(voice: Voice, hz?: number): void;
}

type Notes = readonly (readonly number[])[];

/** Its purpose is its notes as JSON, which is the smallest copy of them, and the quickest to make. */
interface Tune extends SteppedTask, Voice {
  purpose: string;
  /** Where in that text its next note starts. */
  readAt: number;
}

export function Buzzer(this: Api.Buzzer, chip: Chip, options?: { pin?: Pin }): void {
  const core = checkedCore(chip);
  const piezo = piezoOf(core, options);
  const voice: Voice = piezo === undefined
    ? { core, id: TaskId.ChipTune, piezo, sound: sendTone }
    : { core, id: TaskId.PiezoTune + +piezo, piezo, sound: soundPiezo };
  this.beep = beep.bind(null, voice);
  this.play = play.bind(null, voice);
  this.stop = silence.bind(null, voice);
  admitSubclass(this, Buzzer);
}

function piezoOf(core: Core, given?: { pin?: Pin }): Pin | undefined {
  const options = checkOptions<NonNullable<typeof given>>(given, "options", { pin: undefined });
  if (options.pin === undefined) return;
  const pin = checkPin(options.pin, "pin", core.pins);
  const isDac = mayBeEsp && process.env.BOARD == "ESP32" && (+pin == 25 || +pin == 26);
  if (isDac) refuse("pin", "neither D25 nor D26 on an ESP32");
  return pin;
}

function beep(voice: Voice, ms?: number, hz?: number): void {
  play(voice, [[hz === undefined ? 2000 : hz, ms === undefined ? 100 : ms]]);
}

/** @cached */
function play(voice: Voice, notes: Notes, done?: () => void): void {
  if (!isArray(notes)) refuseNote(voice);
  if (done !== undefined && typeof done != "function") checkFunction(done, "done");
  // An empty tune is a short rest, so that `done` comes later.
  const purpose = JSON.stringify(notes.length ? notes : [[0, 1]]);
  // A single note starts afresh, which makes it longer.
  if (notes.length > 1 && resumeTask(voice.core, voice.id, purpose, done)) return;
  checkNotes(voice, notes);
  const tune: Tune = {
    core: voice.core, id: voice.id, piezo: voice.piezo, sound: voice.sound,
    purpose, readAt: 1, done, stepMs: 0, dueAt: now(), step: stepTune, finish: voice.sound,
  };
  startTask(tune);
  tune.sound(tune, takeNote(tune));
  scheduleStep(tune, tune.stepMs);
}

/** One condition for each note, since a statement takes longer than a call of a built-in. @inline */
function checkNotes(voice: Voice, notes: Notes): void {
  const clip = E.clip;
  const isChip = voice.piezo === undefined;
  const highest = isChip ? 4000 : 20000;
  for (const note of notes) {
    const isWrong = !isArray(note) || note.length != 2 || clip(note[0], 0, highest) !== note[0] ||
      clip(note[1], 1, 864e5) !== note[1] || (isChip && note[0] % 2000);
    if (isWrong) refuseNote(voice, note);
  }
}

function refuseNote(voice: Voice, note?: readonly number[]): void {
  if (!isArray(note) || note.length != 2) refuse("notes", "an array of [hz, ms]");
  checkNumber(note[1], "ms", 1, 864e5);
  if (voice.piezo === undefined) refusePitch();
  checkNumber(note[0], "hz", 0, 20000);
}

/** Moves on to a tune's next note, and returns its pitch. Undefined if no note is left. @cached */
function takeNote(tune: Tune): number | undefined {
  const end = tune.purpose.indexOf("]", tune.readAt) + 1;
  if (!end) return;
  const note = JSON.parse(tune.purpose.slice(tune.readAt, end)) as number[];
  tune.readAt = end + 1;
  tune.stepMs = note[1];
  return note[0];
}

/** @cached */
function stepTune(tune: Tune): void {
  if (!isRunning(tune)) return;
  const hz = takeNote(tune);
  // Silence comes before `done`, so that no tone sticks if that throws.
  tune.sound(tune, hz);
  if (hz !== undefined) return scheduleStep(tune, tune.stepMs);
  dropTask(tune.core, tune.id);
  if (tune.done) tune.done();
}

/** With nothing playing, this still ends a tone that chip.tone() began. */
function silence(voice: Voice): void {
  dropTask(voice.core, voice.id);
  voice.sound(voice);
}

function soundPiezo(voice: Voice, hz?: number): void {
  // Once pinMode has been called, digitalWrite leaves PWM running. A duty of 0 always ends it.
  // An ESP32 takes `soft` as an order, and its software PWM can crash it while Storage is in use.
  analogWrite(voice.piezo!, hz ? 0.5 : 0, { freq: hz || 1000, soft: !(mayBeEsp && process.env.BOARD.startsWith("ESP32")) });
  if (!hz) digitalWrite(voice.piezo!, 0);
}
