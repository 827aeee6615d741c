// A 12-hour clock on a PDC-6X1 (the panel pdc-6x1), which the board's own button sets.
// Hold the button for a second to go to the hours, then to the minutes, and then back. Tap it to add one.
import * as HT1621 from "HT1621";
import * as profile from "HT1621-profile";

const chip = HT1621.connect(profile.pins, { refresh: 2000, ...profile.options });
const lcd = new HT1621.Display(chip, profile.panel);
const hours = lcd.field([2, 3]);
const minutes = lcd.field([4, 5]);
/** The field that is being set, if any. */
let setting: HT1621.Field | undefined;
let pressedAt = 0;

function draw(): void {
  const now = new Date();
  const colon = setting !== undefined || now.getSeconds() % 2 == 0;
  lcd.time([now.getHours() % 12 || 12, now.getMinutes()], { colon });
}

function setNextField(): void {
  setting?.blink(0);
  setting = setting === undefined ? hours : setting === hours ? minutes : undefined;
  setting?.blink(400);
}

function addOne(): void {
  const now = new Date();
  if (setting === hours) now.setHours((now.getHours() + 1) % 24);
  // The minutes go round from 59 to 0, and leave the hour alone.
  if (setting === minutes) now.setMinutes((now.getMinutes() + 1) % 60);
  setTime(now.getTime() / 1000);
}

setWatch(({ state, time }) => {
  if (state) pressedAt = time;
  else if (time - pressedAt > 1) setNextField();
  else if (setting) addOne();
  draw();
}, BTN1, { repeat: true, edge: "both", debounce: 25 });

draw();
setInterval(draw, 500);
