// A Sonoff POW Elite 16A, which has the panel sonoff-powr3-thr3.
// Volts and amps take turns with kWh and watts, and the button switches the relay.
// Its circuit is live at mains voltage: never wire it to a computer while it is on the mains.
// The pins, here and in power-meter.json, are from https://devices.esphome.io/devices/sonoff-pow-elite-16a/.
import * as HT1621 from "HT1621";
import { start } from "HT1621-pages";
import * as profile from "HT1621-profile";

const [RELAY, BUTTON, METER] = [D13, D0, D16];
const lcd = new HT1621.Display(HT1621.connect(profile.pins, profile.options), profile.panel);
let volts = NaN, amps = NaN, watts = NaN, kWh = 0, isOn = false, received = "";

// The icons say the units. Four digits hold every power that 16 A can give, so it stays in watts.
function show(icon: string, top: number, bottom: number): void {
  lcd.icon(icon, true);
  lcd.print(top, 1);
  lcd.print(bottom, { row: 1, decimals: 1 });
}

const pages = start(lcd, [
  () => show("voltAmp", volts, amps),
  () => show("kwhWatt", kWh, watts),
], { every: 5000 });

// The CSE7766 sends 24 bytes: a state, 0x5A, three pairs of a factor and a period, and last a sum.
function take(frame: Uint8Array): boolean {
  if (frame[1] != 0x5a || (E.sum(frame.subarray(2, 23)) & 255) != frame[23]) return false;
  const number = (at: number) => (frame[at] << 16) | (frame[at + 1] << 8) | frame[at + 2];
  // A period too long to measure sets a bit of the state.
  const reading = (at: number, bit: number) => (frame[0] >= 0xf0 && frame[0] & bit ? 0 : number(at) / number(at + 3));
  [volts, amps, watts] = [reading(2, 8), reading(8, 4), reading(14, 2)];
  return true;
}

Serial2.setup(4800, { rx: METER, parity: "e" });
Serial2.on("data", (data: string) => {
  received += data;
  while (received.length >= 24) received = received.substr(take(E.toUint8Array(received.substr(0, 24))) ? 24 : 1);
});

setInterval(() => {
  kWh += (watts || 0) / 3.6e6;
  pages.redraw();
}, 1000);

pinMode(BUTTON, "input_pullup");
setWatch(() => {
  RELAY.write(isOn = !isOn);
  pages.message(() => lcd.print(isOn ? "On" : "OFF"), 1500);
}, BUTTON, { repeat: true, edge: "falling", debounce: 25 });
