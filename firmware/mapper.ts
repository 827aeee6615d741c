// The board's half of `ht1621 map`. It is sent to RAM, and is no part of the module.
import * as HT1621 from "HT1621";
import * as profile from "HT1621-profile";

const chip = HT1621.connect(profile.pins, profile.options);
let counting: number | undefined;

function fill(nibble: number): void {
  chip.write(0, new Uint8Array(32).fill(nibble));
}

(global as { mapper?: object }).mapper = {
  /** Sets the bias and the commons, and ends a counting test. */
  drive(bias: HT1621.Bias, commons: number): void {
    if (counting) clearInterval(counting);
    counting = undefined;
    chip.configure({ bias, commons });
  },
  all(): void {
    fill(15);
  },
  /** Lights one COM on every SEG. */
  common(com: number): void {
    fill(1 << com);
  },
  /** Lights one position alone. */
  light(seg: number, com: number): void {
    const ram = new Uint8Array(32);
    ram[seg] = 1 << com;
    chip.write(0, ram);
  },
  /** Numbers the digits 1, 2, 3, ... from the left, then has them all count from 0 to 9, over and over. */
  count(panel: HT1621.Panel): void {
    const lcd = new HT1621.Display(chip, panel);
    const size = panel.digits.length;
    let turn = 0;
    const show = () => {
      const step = turn++ % 14;
      lcd.print(step < 4 ? "123456789012345678".substr(0, size) : String(step - 4).repeat(size));
    };
    lcd.clear();
    if (!size) return;
    show();
    counting = setInterval(show, 500);
  },
};
