// The buzzer. A browser lets a page make sound only after a click, so nothing is set up before the box is ticked.
import { byId } from "./dom.js";

const VOLUME = 0.04;
const box = byId<HTMLInputElement>("sound");
let voice: { oscillator: OscillatorNode; gain: GainNode } | undefined;
let pitch = 0;

/** 0 is silence. */
export function sound(hz: number): void {
  pitch = hz;
  if (!voice) return;
  voice.gain.gain.value = hz && box.checked ? VOLUME : 0;
  if (hz) voice.oscillator.frequency.value = hz;
}

box.onchange = () => {
  if (!voice) {
    const context = new AudioContext();
    voice = { oscillator: context.createOscillator(), gain: context.createGain() };
    voice.oscillator.type = "square";
    voice.oscillator.connect(voice.gain).connect(context.destination);
    voice.oscillator.start();
  }
  sound(pitch);
};
