import type * as Api from "HT1621";
import { check, checkFunction, checkOptions, checkPin, checkRange, choose } from "./check";
import { checkChip, type Chip } from "./chip/chip";
import { Resource } from "./chip/resources";
import { addMethods } from "./methods";
import { isArray } from "./natives";

interface Buzzer extends Api.Buzzer {
  sound(hz: number): void;
}

export function Buzzer(this: Api.Buzzer, chip: Chip, options?: { pin?: Pin }): void {
  checkChip(chip);
  let pin = checkOptions(options, "options", "pin", {}).pin;
  const resource = pin === undefined ? Resource.Tone : Resource.Piezo + +(pin = checkPin(pin, "pin", chip.lines));

  const buzzer: Buzzer = addMethods(this, {
    sound(hz) {
      if (pin === undefined) chip.tone(hz);
      else if (hz) analogWrite(pin, 0.5, { freq: hz, soft: true });
      else digitalWrite(pin, 0);
    },

    beep(ms, hz) {
      buzzer.play([[hz === undefined ? 2000 : hz, ms === undefined ? 100 : ms]]);
    },

    play(notes, done) {
      const queue: number[] = [];
      let timer: number;
      check(isArray(notes) && notes.every(note => isArray(note) && note.length == 2), "notes", "an array of [hz, ms]");
      checkFunction(done, "done", 1);
      for (const note of notes) {
        if (pin === undefined) choose(note[0], "hz", [0, 2000, 4000]);
        queue.push(checkRange(note[0], "hz", 0, 20000, 1), checkRange(note[1], "ms", 1, 864e5, 1));
      }
      const next = () => {
        // Silence comes before `done`, so that no tone sticks if that throws.
        if (timer && !queue.length) return chip.claim(resource) && done && done();
        buzzer.sound(queue.shift() || 0);
        timer = setTimeout(next, queue.shift() || 1);
      };
      chip.claim(resource, () => {
        clearTimeout(timer);
        buzzer.sound(0);
      });
      next();
    },

    stop() {
      // With nothing playing, this still ends a tone that chip.tone() began.
      if (!chip.claim(resource)) buzzer.sound(0);
    },
  } satisfies Buzzer);
}
