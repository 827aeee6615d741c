// Shows the voltage on A5, from 0 to 3.3 V, as the mean of the last eight readings.
import * as HT1621 from "HT1621";
import * as profile from "HT1621-profile";
import { screenOf } from "./screen";

const screen = screenOf(new HT1621.Display(HT1621.connect(profile.pins, profile.options), profile.panel));
let readings: number[] = [];

setInterval(() => {
  readings = [...readings.slice(-7), analogRead(A5) * 3.3];
  screen.print(E.sum(readings) / readings.length, { decimals: 3, unit: "V" });
}, 250);
