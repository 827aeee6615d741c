// Shows the time on a PDC-6X1 (the panel pdc-6x1) for five seconds of each minute.
// Between ticks the chip sleeps, and no other timer runs.
import * as HT1621 from "HT1621";
import * as profile from "HT1621-profile";

const chip = HT1621.connect(profile.pins, profile.options);
const lcd = new HT1621.Display(chip, profile.panel);

function tick(): void {
  const now = new Date();
  lcd.time([now.getHours(), now.getMinutes()], { zeros: true });
  chip.wake();
  setTimeout(() => chip.sleep(), 5000);
  setTimeout(tick, 60000 - (now.getTime() % 60000));
}

tick();
