// The board's half of `ht1621 check`. It is sent to RAM, and is no part of the module.
import * as HT1621 from "HT1621";
import * as profile from "HT1621-profile";

const enum Code {
  TimerDis = 0x04,
  TimerEn = 0x06,
  /** Of the two codes that an HT1621 takes for this, an HT1622 takes this one. */
  ClrTimer = 0x0d,
  IrqDis = 0x80,
  IrqEn = 0x88,
  F8 = 0xa3,
}

let chip: HT1621.Chip;
let lcd: HT1621.Display;
let nibbles = 0;
let playing: number | undefined;
let turn = 0;
let ticks = 0;
let printMs = 0;

function sound(hz: number): void {
  const piezo = profile.buzzer.pin;
  if (piezo === undefined) chip.tone(hz);
  else analogWrite(piezo, hz ? 0.5 : 0, { freq: hz || 1000, soft: !process.env.BOARD.startsWith("ESP32") });
}

/** Repeats `step` until something else is played. Only the timer calls it, since an ESP8266 has little stack. */
function play(step?: () => void): void {
  turn = 0;
  if (playing) clearInterval(playing);
  playing = step && setInterval(step, 400);
}

/** The places in the list of those pins that read low. */
function lowAmong(pins: Pin[]): number[] {
  return pins.map((_pin, place) => place).filter(place => !digitalRead(pins[place]));
}

(global as { checker?: object }).checker = {
  /** Makes every pin an input with a pull-up. Gives those that read low all the same. */
  letGo(pins: Pin[]): number[] {
    for (const pin of pins) pinMode(pin, "input_pullup");
    return lowAmong(pins);
  },
  /** Pulls one pin low for a moment. Gives what reads low meanwhile, and whether the pin then rises by itself. */
  probe(pin: Pin, pins: Pin[]): { low: number[]; rises: boolean } {
    // An nRF52 cannot read a pin that is a plain output.
    pinMode(pin, "opendrain");
    digitalWrite(pin, 0);
    const low = lowAmong(pins);
    // A pin that nothing holds keeps its charge for a while. A pull-down would overpower the chip's weak pull-up.
    pinMode(pin, "input");
    const rises = !!digitalRead(pin);
    pinMode(pin, "input_pullup");
    return { low, rises };
  },
  open(pins: HT1621.Pins, sizeOfRam: number): void {
    play();
    nibbles = sizeOfRam;
    chip = HT1621.connect(pins, profile.options);
    lcd = new HT1621.Display(chip, profile.panel);
  },
  busKind: () => chip.busKind,
  readsBack(): boolean {
    const pattern = [5, 10, 3, 12];
    chip.write(0, pattern);
    return chip.read(0, 4).join() == pattern.join();
  },
  startTicks(): void {
    ticks = 0;
    setWatch(() => ticks++, profile.pins.irq!, { repeat: true, edge: "falling" });
    chip.command([Code.F8, Code.ClrTimer, Code.TimerEn, Code.IrqEn]);
  },
  countTicks: () => ticks,
  endTicks(): void {
    clearWatch();
    chip.command([Code.IrqDis, Code.TimerDis]);
  },
  flashGlass(): void {
    play(() => chip.write(0, new Uint8Array(nibbles).fill(turn++ & 1 ? 0 : 15)));
  },
  /** Times a print of a number, and then shows a text in each row. */
  showRows(texts: string[]): void {
    play();
    chip.write(0, new Uint8Array(nibbles));
    const began = getTime();
    lcd.print(1);
    printMs = (getTime() - began) * 1000;
    for (let row = 0; row < texts.length; row++) lcd.print(texts[row], { row });
  },
  printMs: () => printMs,
  /** The low tone, the high tone and a rest, over and over. */
  playTones(): void {
    play(() => sound([2000, 4000, 0, 0][turn++ & 3]));
  },
  finish(): void {
    play();
    sound(0);
    chip.write(0, new Uint8Array(nibbles));
  },
};
