// The program that is flashed by default. Its top-level names are there at the REPL.
import * as HT1621 from "HT1621";
import * as profile from "HT1621-profile";
import { digitFace, iconFace, roomIn } from "./face";
import { Timer } from "./timer";

/* eslint-disable no-var -- after save(), this runs again over its saved self, which const would refuse */

function hasProgressed(): boolean {
  const before = lastProgress;
  lastProgress = app.progress;
  return lastProgress != before;
}

var saved = (global as { app?: Timer }).app;
if (saved) saved.stall();

var chip = HT1621.connect(profile.pins, Object.assign({ refresh: 5000 }, profile.options));
var lcd = new HT1621.Display(chip, profile.panel);
var buzzer = new HT1621.Buzzer(chip, profile.buzzer);
var app = lcd.rows().length
  ? new Timer(chip, lcd, buzzer, digitFace(lcd, roomIn(lcd.rows())), "digits")
  : new Timer(chip, lcd, buzzer, iconFace(lcd, Object.keys(profile.panel.icons || {})), "icons");

var lastProgress = 0;
var watchdog = new HT1621.Watchdog(chip, {
  timeout: 2000,
  healthy: hasProgressed,
  onTimeout: profile.pins.irq === undefined ? undefined : () => {
    console.log("Watchdog: the app has stalled. app.start() revives it.");
    buzzer.beep(500);
  },
});

app.boot();
watchdog.start();
// This collects what starting has left behind. A collection in the middle of a print can overrun an ESP8266's stack.
process.memory();
