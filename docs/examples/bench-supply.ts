// A bench supply's menu, on the panel cbs084a00-cs1621. BTN1 goes through the settings, and buttons from D3 and D4 to
// GND change the one that blinks. The A blinks at the current limit.
import * as HT1621 from "HT1621";
import { start } from "HT1621-pages";
import * as profile from "HT1621-profile";

const [UP, DOWN, BACKLIGHT, VOLTS, AMPS] = [D3, D4, D22, D28, D29];
const lcd = new HT1621.Display(HT1621.connect(profile.pins, profile.options), profile.panel);
const mode = lcd.field([0, 1]), label = lcd.field([2, 3, 4, 5]), value = lcd.field([6, 7, 8, 9, 10]);
const limit = { name: "ISEt", value: 0.5, step: 0.01, max: 3, decimals: 3 };
const light = { name: "LItE", value: 5, step: 1, max: 10, decimals: 0 };
const settings = [limit, light];
let editing: typeof limit | undefined;

function readout(): void {
  const isLimiting = analogRead(AMPS) * 3.3 >= limit.value;
  editing = undefined;
  mode.print(isLimiting ? "CC" : "CU");
  value.print(analogRead(VOLTS) * 33, 3);
  lcd.icon("V", true);
  if (isLimiting) lcd.blinkIcon("A", 400);
}

function edit(setting: typeof limit): void {
  editing = setting;
  label.print(setting.name);
  value.print(setting.value, setting.decimals);
  value.blink(400);
}

const pages = start(lcd, [readout, ...settings.map(setting => () => edit(setting))]);

function change(steps: number): void {
  if (editing) editing.value = E.clip(editing.value + steps * editing.step, 0, editing.max);
  analogWrite(BACKLIGHT, light.value / 10, { freq: 1000 });
  pages.redraw();
}

setWatch(pages.next, BTN1, { repeat: true, edge: "rising", debounce: 25 });
[UP, DOWN].forEach(pin => {
  pinMode(pin, "input_pullup");
  setWatch(() => change(pin == UP ? 1 : -1), pin, { repeat: true, edge: "falling", debounce: 25 });
});
setInterval(() => editing || pages.redraw(), 250);
change(0);
