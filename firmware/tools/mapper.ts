// The board's half of `ht1621 map`. It is sent to RAM, and is no part of the module.
import * as HT1621 from "HT1621";
import * as profile from "HT1621-profile";

let chip: HT1621.Chip;
/** False without RD, or if that wire is loose. */
let canRead = false;
let playing: number | undefined;

function fill(nibble: number): void {
  chip.write(0, new Uint8Array(32).fill(nibble));
}

(global as { mapper?: object }).mapper = {
  /** This is not done as the script loads, which would overrun an ESP8266's stack. */
  open(): void {
    chip = HT1621.connect(profile.pins, profile.options);
    canRead = profile.pins.rd !== undefined && chip.verify();
  },
  /** Sets the bias and the commons, and ends what is playing. */
  drive(bias: HT1621.Bias, commons: number): void {
    if (playing) clearInterval(playing);
    playing = undefined;
    chip.configure({ bias, commons });
  },
  /** Rises whenever the chip is found not to hold what it was sent. */
  faults: () => (canRead ? chip.repairs + +!chip.verify() : 0),
  all(): void {
    fill(15);
  },
  /** Lights one COM on every SEG. */
  common(com: number): void {
    fill(1 << com);
  },
  show(ram: number[]): void {
    chip.write(0, ram);
  },
  /** Shows frames in turn, over and over. Each is the whole RAM in hex. */
  play(frames: string[]): void {
    const ram = new Uint8Array(32);
    let turn = 0;
    const showNext = () => {
      const frame = frames[turn++ % frames.length];
      for (let seg = 0; seg < ram.length; seg++) ram[seg] = parseInt(frame[seg], 16) as number;
      chip.write(0, ram);
    };
    showNext();
    playing = setInterval(showNext, 500);
  },
};
