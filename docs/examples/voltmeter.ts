// A voltmeter for 0 to 3.3 V on a PDC-6X1 (the panel pdc-6x1). It shows the mean of the last eight readings.
import * as HT1621 from "HT1621";
import * as profile from "HT1621-profile";

/** An analog pin of the Espruino Pico. On an MDBT42Q use D28, and on an ESP32 D34. */
const INPUT = A5;

const chip = HT1621.connect(profile.pins, { refresh: 2000, ...profile.options });
const lcd = new HT1621.Display(chip, profile.panel);
let readings: number[] = [];

setInterval(() => {
  readings = [...readings.slice(-7), analogRead(INPUT) * 3.3];
  lcd.print(E.sum(readings) / readings.length, { decimals: 2, unit: "V" });
}, 250);
