// Shows the voltage on an analog pin, from 0 to 3.3 V, as the mean of the last eight readings.
import * as HT1621 from "HT1621";
import * as profile from "HT1621-profile";
import { screenOf } from "./screen";

const ANALOG_PINS: Record<string, string> = {
  MDBT42Q: "D28", PUCKJS: "D28", JOLTJS: "D28", RP2040_PICO: "D26", ESP8266_4MB: "A0", ESP32: "D34", ESP32C3: "D3",
  ESP32S3: "D3",
};
const INPUT = new Pin(ANALOG_PINS[process.env.BOARD.replace(/_IDF\d/, "")] ?? "A5");

const chip = HT1621.connect(profile.pins, { refresh: 2000, ...profile.options });
const screen = screenOf(new HT1621.Display(chip, profile.panel));
let readings: number[] = [];

setInterval(() => {
  readings = [...readings.slice(-7), analogRead(INPUT) * 3.3];
  screen.print(E.sum(readings) / readings.length, { decimals: 3, unit: "V" });
}, 250);
