// Variables and stack, as the real interpreter uses them.

/** Types a line, and waits until it has run. `board.run` would take 1,000 bytes more of the board's stack. */
export function perform(board, line) {
  board.takeOutput();
  board.type(`\x10${line}\n`);
  board.run("0");
  const printed = board.takeOutput();
  if (printed.includes("Uncaught")) throw new Error(`${line}: ${printed}`);
}

export function usage(board) {
  return board.run("process.memory().usage");
}

/** The variables taken by a chip, the profile's display and one print; and then with a buzzer and a running watchdog. */
export function driverVariables(board) {
  const empty = usage(board);
  board.run(`var HT1621 = require("HT1621"), profile = require("HT1621-profile"), chip = HT1621.connect(profile.pins, profile.options);
    var lcd = new HT1621.Display(chip, profile.panel); lcd.print(21.5)`);
  const printing = usage(board) - empty;
  board.run("var buzzer = new HT1621.Buzzer(chip), dog = new HT1621.Watchdog(chip); dog.start()");
  return { printing, guarded: usage(board) - empty };
}

/** Each public call, in an order that works on one board with five wires. */
export const EVERY_CALL = [
  'var HT1621 = require("HT1621"), profile = require("HT1621-profile")',
  "var chip = HT1621.connect(profile.pins, Object.assign({ refresh: 150 }, profile.options))",
  "var plain = profile.panel; plain = { bias: plain.bias, commons: plain.commons, digits: plain.digits, icons: plain.icons }", "var lcd = new HT1621.Display(chip, plain)",
  "plain.digits[1].d = plain.digits[1].a", "plain.digits[0] = { b: [30, 0], c: [30, 1], minus: [30, 2] }", "lcd = new HT1621.Display(chip, plain); plain = 0", "lcd.print(-1e9)",
  "lcd = new HT1621.Display(chip)", "lcd = new HT1621.Display(chip, profile.panel)",
  "lcd.print(21.5)", "lcd.print(-3.14159, 2)", 'lcd.print(3.3, { decimals: 3, unit: "V" })', "lcd.print(7, { zeros: true, row: 0 })", "lcd.print(1e9)", "lcd.print(null)",
  'lcd.print("12:30")', 'lcd.print("21\\xC2\\xB0C", { align: "right" })', 'lcd.print("TOO LONG")', "lcd.print(1, { row: 9 })",
  "lcd.time([9, 5])", "lcd.time([12, 34, 56], { colon: false })", "lcd.time([12345, 0])", "lcd.point(2, true)", "lcd.colon(3, true)", "lcd.segments(0, 73)",
  'lcd.icon("battery3", true)', 'lcd.level("battery", 2)', 'lcd.glyph("~", 9)', 'lcd.print("~")', "lcd.rows()", "lcd.fill()", "lcd.clear()", "lcd.batch(() => lcd.print(12))",
  "lcd.drawPage(() => lcd.print(12))",
  "var field = lcd.field([1, 2, 3])", "field.print(1.5)", "field.time([1, 2])", "field.blink(200)", "field.blink(200)", "field.blink(0)", "field.clear()",
  'lcd.scroll("HELLO", { interval: 100 })', "lcd.blink(100)", "lcd.blink(100)", "lcd.stop()", 'lcd.blinkIcon("battery1", 100)', 'lcd.blinkIcon("battery1", 0)', "lcd.print(888888)", "field.blink(250)", "lcd.stop()",
  "chip.write(20, [1, 2])", '"" + chip.read(20, 2)', "chip.modify(20, 2, nibble => nibble + 1)", "chip.verify()", "chip.command(HT1621.CMD.LCD_ON)",
  'chip.configure({ bias: "1/3" })', "chip.tone(2000)", "chip.tone(0)", "chip.sleep()", "chip.wake()", "chip.init()", "chip.onDraw(() => 0)", "lcd.print(9)", "chip.onDraw()",
  "var buzzer = new HT1621.Buzzer(chip)", "buzzer.beep(900)", "buzzer.beep()", "buzzer.play([[4000, 50], [0, 50]], () => 0)", "buzzer.stop()",
  "var dog = new HT1621.Watchdog(chip, { timeout: 4000, healthy: () => true, onTimeout: () => 0 })", "dog.start()", "dog.start()", "dog.kick()", "dog.stop()",
  "var base = new HT1621.TimeBase(chip)", "base.start(8, () => 0)", "base.stop()", "lcd.fill()", "field.blink(250)", "dog.start()", "chip.close()",
  "dog.start()", "chip = HT1621.connect(profile.pins, profile.options)",
];

/** The deepest stack of the stored timer app, from its boot through a countdown and its alarm, and then as each call is typed during an alarm. */
export function stackOfApp(board, calls = ["app.start()", "app.stop()"]) {
  board.advance(3000);
  board.type("app.countdown(1)\n");
  board.advance(7000);
  for (const line of calls.flatMap(call => ["app.countdown(0.1)", call])) {
    board.type(`${line}\n`);
    board.advance(600);
  }
  return board.takeStackUse();
}

/** The deepest stack of each call, typed at the prompt, and of the timers that follow it. Deepest first. */
export function stackOfEveryCall(board) {
  return EVERY_CALL.map(call => {
    board.takeStackUse();
    board.type(`\x10${call}\n`);
    board.advance(300);
    // This waits for a slow call, and takes less stack than any.
    board.run("0");
    return { call, bytes: board.takeStackUse() };
  }).sort((a, b) => b.bytes - a.bytes);
}
