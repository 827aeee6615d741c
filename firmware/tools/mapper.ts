// The board's half of `ht1621 map`. It is sent to RAM, and is no part of the module.
import * as HT1621 from "HT1621";
import * as profile from "HT1621-profile";

let chip: HT1621.Chip;
/** False without RD, or if that wire is loose. */
let canRead = false;
let playing: number | undefined;

function stop(): void {
  if (playing) clearInterval(playing);
  playing = undefined;
}

(global as { mapper?: object }).mapper = {
  /** This is not done as the script loads, which would overrun an ESP8266's stack. */
  open(): void {
    chip = HT1621.connect(profile.pins, profile.options);
    canRead = profile.pins.rd !== undefined && chip.verify();
  },
  drive(bias: HT1621.Bias, commons: number): void {
    chip.configure({ bias, commons });
  },
  /** Rises whenever the chip is found not to hold what it was sent. */
  faults: () => (canRead ? chip.repairs + +!chip.verify() : 0),
  show(ram: number[]): void {
    stop();
    chip.write(0, ram);
  },
  /** Shows frames in turn, over and over. Each is the whole RAM in hex. */
  play(frames: string[]): void {
    const ram = new Uint8Array(frames[0].length);
    let turn = 0;
    const showNext = () => {
      const frame = frames[turn++ % frames.length];
      for (let address = 0; address < ram.length; address++) ram[address] = parseInt(frame[address], 16) as number;
      chip.write(0, ram);
    };
    stop();
    showNext();
    playing = setInterval(showNext, 500);
  },
};
