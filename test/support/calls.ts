// Each call of features.json, as code that can be run again and again. `n` counts the runs, so the arguments change.
import { SPARE } from "./target";

/** A chip on five wires, and one of everything. */
export const CALLS_SETUP = `var HT1621 = require("HT1621"), profile = require("HT1621-profile"), n = 0;
  var chip = HT1621.connect(profile.pins, profile.options), lcd = new HT1621.Display(chip, profile.panel);
  var PIEZO = ${SPARE[0]}; function nothing() {}`;

const FIELD = "var field = lcd.field([2, 3])";
const BUZZER = "var buzzer = new HT1621.Buzzer(chip)";
const PIEZO = "var piezo = new HT1621.Buzzer(chip, { pin: PIEZO })";
const DOG = "var dog = new HT1621.Watchdog(chip, { healthy: () => true, onTimeout: nothing })";
const PAGES = `var pages = require("HT1621-pages").start(lcd, [() => lcd.print(n), () => lcd.print(-n)])`;
const TUNE = "var tune = []; while (tune.length < 40) tune.push([440 + tune.length, 5000])";

/**
 * By the name in features.json, or by `print` and `pages`. `setup` runs once. `before` runs before each call, and is not
 * timed. `mostMs` is the target for a later call on an MDBT42Q.
 */
export const REPEATED_CALLS = {
  print: [
    { call: "lcd.print(n + 0.5)" }, { call: 'lcd.print(n, { decimals: 1, unit: "V" })' }, { call: 'lcd.print("A" + n)' },
    { call: "lcd.print(n * 1e9)" },
  ],
  write: [{ call: "chip.write(n & 15, [n & 15, 2, 3, 4])" }],
  read: [{ call: "chip.read(n & 15, 4)" }],
  modify: [{ call: "chip.modify(n & 15, 2, nibble => 15 - nibble)" }],
  verify: [{ before: "lcd.print(n)", call: "chip.verify()" }],
  command: [{ call: "chip.command(2 + (n & 1))" }],
  configure: [{ call: "chip.configure({ commons: 3 + (n & 1) })" }],
  tone: [{ call: "chip.tone(n & 1 ? 2000 : 4000)", mostMs: 10 }],
  sleep: [{ before: "chip.wake()", call: "chip.sleep()" }],
  wake: [{ before: "chip.sleep()", call: "chip.wake()" }],
  init: [{ call: "chip.init()" }],
  onDraw: [{ before: "lcd.print(n)", call: "chip.onDraw(() => n)" }],
  close: [{ before: "lcd.blink(5000 + n)", call: "chip.close()" }],
  time: [{ call: "lcd.time([9, n % 60])" }],
  icon: [{ call: 'lcd.icon("battery1", n % 2 == 0)' }],
  level: [{ call: 'lcd.level("battery", n & 3)' }],
  clear: [{ before: "lcd.print(n)", call: "lcd.clear()" }],
  fill: [{ before: "lcd.print(n)", call: "lcd.fill()" }],
  point: [{ call: "lcd.point(3, n % 2 == 0)", mostMs: 17 }],
  colon: [{ call: "lcd.colon(3, n % 2 == 0)" }],
  segments: [{ call: "lcd.segments(n % 6, n & 127)" }],
  glyph: [{ call: 'lcd.glyph("~", 1 + (n & 63))' }],
  rows: [{ call: "lcd.rows()" }],
  field: [
    { call: "lcd.field([n % 5, n % 5 + 1])", mostMs: 38 },
    { setup: FIELD, call: "field.print(n % 100)" },
    { setup: FIELD, call: "field.blink(5000 + n); field.blink(0)", mostMs: 40 },
    { setup: `${FIELD}; field.blink(5000)`, call: "field.print(n % 100) /* blinking */" },
  ],
  scroll: [
    { call: 'lcd.scroll("HELLO " + n)', mostMs: 28 },
    { call: 'lcd.scroll("HELLO", { interval: 5000 + n, done: nothing })' },
  ],
  blink: [{ call: "lcd.blink(5000 + n)" }],
  blinkIcon: [{ call: 'lcd.blinkIcon("battery1", 5000 + n)', mostMs: 25 }],
  stop: [{ before: 'lcd.scroll("HELLO " + n); lcd.blinkIcon("battery1", 5000 + n)', call: "lcd.stop()" }],
  batch: [{ call: "lcd.batch(nothing)", mostMs: 6 }, { call: 'lcd.batch(() => { lcd.print(n); lcd.level("battery", 2); })' }],
  drawPage: [{ call: 'lcd.drawPage(() => n & 1 ? lcd.blinkIcon("battery1", 5000) : lcd.scroll("HELLO"))' }],
  pages: [
    { setup: PAGES, call: "pages.redraw()", mostMs: 22 },
    { setup: PAGES, call: "pages.next()" },
    { setup: PAGES, call: "pages.message(() => lcd.print(n), 5000 + n)" },
  ],
  Buzzer: [
    { call: "new HT1621.Buzzer(chip)" },
    { setup: BUZZER, call: "buzzer.beep(5000 + n)" },
    { setup: BUZZER, before: "buzzer.beep(5000)", call: "buzzer.stop()" },
    { setup: PIEZO, call: "piezo.beep(5000, 440 + n)", mostMs: 20 },
    { setup: `${PIEZO}; ${TUNE}`, before: "tune[0][0] = 1000 + n", call: "piezo.play(tune) /* 40 notes */", mostMs: 70 },
  ],
  Watchdog: [
    { setup: DOG, before: "dog.stop()", call: "dog.start()" },
    { setup: `${DOG}; dog.start()`, call: "dog.kick()" },
    { setup: DOG, before: "dog.start()", call: "dog.stop()" },
  ],
  TimeBase: [
    { setup: "var base = new HT1621.TimeBase(chip)", call: "base.start(1 + (n & 1), () => n)" },
    { setup: "var base = new HT1621.TimeBase(chip)", before: "base.start(1, nothing)", call: "base.stop()" },
  ],
  CMD: [{ call: "HT1621.CMD.LCD_ON" }],
};

export const EACH_REPEATED_CALL = Object.values(REPEATED_CALLS).flat().map(each => ({ setup: "", before: "", ...each }));
