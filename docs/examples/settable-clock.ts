// A 12-hour clock that one button sets. Hold it for a second to go to the hours, then the minutes, then back.
// Tap it to add one. On a board with no button of its own, wire one from D4 to GND.
import * as HT1621 from "HT1621";
import * as profile from "HT1621-profile";
import { longestRow, screenOf } from "./screen";

const hasOwnButton = typeof BTN1 != "undefined";
const BUTTON = hasOwnButton ? BTN1 : D4;
if (!hasOwnButton) pinMode(BUTTON, "input_pullup");

const lcd = new HT1621.Display(HT1621.connect(profile.pins, { refresh: 2000, ...profile.options }), profile.panel);

/** Four digits, with a colon or a point after the second if the glass has one. */
function clockDigits({ digits, colons, points }: HT1621.Row): number[] {
  const places = [...colons, ...points].map(digit => digits.indexOf(digit));
  const middle = places.find(place => place >= 1 && place + 2 < digits.length) ?? 1;
  return digits.slice(middle - 1, middle + 3);
}

const row = longestRow(lcd);
const digits = row && clockDigits(row);
const face = screenOf(lcd, digits);
const parts = [
  { field: screenOf(lcd, digits?.slice(0, 2)), seconds: 3600 },
  { field: screenOf(lcd, digits?.slice(2)), seconds: 60 },
];
/** The index of the part that is being set, or -1. */
let setting = -1;

function draw(): void {
  const now = new Date();
  face.time([now.getHours() % 12 || 12, now.getMinutes()], { colon: setting >= 0 || now.getSeconds() % 2 == 0 });
}

function setNextPart(): void {
  parts[setting]?.field.blink(0);
  setting = setting == 1 ? -1 : setting + 1;
  parts[setting]?.field.blink(400);
}

let pressedAt = 0;
setWatch(({ state, time }) => {
  const isPressed = hasOwnButton ? state : !state;
  if (isPressed) pressedAt = time;
  else if (time - pressedAt > 1) setNextPart();
  else if (setting >= 0) setTime(getTime() + parts[setting].seconds);
  draw();
}, BUTTON, { repeat: true, edge: "both", debounce: 25 });

draw();
setInterval(draw, 500);
