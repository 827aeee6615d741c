import type * as Api from "HT1621";
import { check, checkFunction, checkNumber, checkOptions, checkPin, choose } from "./check";
import { checkChip, type Chip } from "./chip/chip";
import { checkUnused } from "./chip/lines";
import { Resource } from "./chip/resources";

export class Buzzer implements Api.Buzzer {
  private readonly owner: Chip;
  private readonly piezo?: Pin;
  private readonly resource: number = Resource.Tone;

  constructor(chip: Api.Chip, options?: { pin?: Pin }) {
    const pin = checkOptions(options, "options", "pin").pin;
    this.owner = checkChip(chip);
    if (pin === undefined) return;
    this.piezo = checkUnused(checkPin(pin, "pin"), "pin", this.owner.lines);
    this.resource = Resource.Piezo + Number(pin);
  }

  beep(ms?: number, hz?: number): void {
    this.play([[hz === undefined ? 2000 : hz, ms === undefined ? 100 : ms]]);
  }

  play(notes: readonly (readonly number[])[], done?: () => void): void {
    const shape = "an array of [hz, ms]";
    check(Array.isArray(notes), "notes", shape);
    checkFunction(done, "done", true);
    const queue: number[] = [];
    for (let i = 0; i < notes.length; i++) {
      const note: unknown = notes[i];
      check(Array.isArray(note) && note.length == 2, "notes", shape);
      if (this.piezo === undefined) choose(note[0], "hz", [0, 2000, 4000]);
      else checkNumber(note[0], "hz", 0, 20000);
      checkNumber(note[1], "ms", 1, 864e5);
      queue.push(note[0], note[1]);
    }
    let timer: number;
    const next = () => {
      if (queue.length) {
        this.sound(queue.shift()!);
        timer = setTimeout(next, queue.shift()!);
      } else {
        // Silence comes first, so that a `done` that throws leaves no tone.
        this.stop();
        if (done) done();
      }
    };
    this.owner.claim(this.resource, () => {
      if (queue.length) next();
      else timer = setTimeout(next, 1);
      return () => {
        clearTimeout(timer);
        this.sound(0);
      };
    });
  }

  stop(): void {
    // With nothing playing, this still ends a tone that chip.tone() began.
    if (!this.owner.claim(this.resource)) this.sound(0);
  }

  private sound(hz: number): void {
    const pin = this.piezo;
    if (pin === undefined) this.owner.tone(hz);
    else if (hz) analogWrite(pin, 0.5, { freq: hz, soft: true });
    else digitalWrite(pin, 0);
  }
}
