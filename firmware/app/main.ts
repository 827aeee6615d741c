// The program that is flashed by default. Its top-level names are there at the REPL.
import * as HT1621 from "HT1621";
import * as profile from "HT1621-profile";
import { Timer } from "./timer";

/* eslint-disable no-var -- after save(), this runs again over its saved self, which const would refuse */

function longestRow(panel: HT1621.Panel): number {
  const sizes = (panel.rows || []).map(row => row.length);
  return Math.max(0, sizes.indexOf(Math.max.apply(null, sizes)));
}

var saved = (global as { app?: Timer }).app;
if (saved) saved.stall();

var chip = HT1621.connect(profile.pins, Object.assign({ refresh: 5000 }, profile.options));
var lcd = new HT1621.Display(chip, profile.panel);
var buzzer = new HT1621.Buzzer(chip, profile.buzzer);
var app = new Timer(lcd, buzzer, longestRow(profile.panel), [
  [lcd, "print scroll segments clear fill"],
  [chip, "write modify"],
]);

var lastProgress = 0;
var watchdog = new HT1621.Watchdog(chip, {
  timeout: 2000,
  healthy: () => lastProgress != (lastProgress = app.progress),
  onTimeout: profile.pins.irq === undefined ? undefined : () => {
    console.log("Watchdog: the app has stalled. app.start() revives it.");
    buzzer.beep(500);
  },
});

app.boot();
watchdog.start();
