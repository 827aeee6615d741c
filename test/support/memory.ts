// Variables, as the real interpreter counts them.

export function usage(board) {
  return board.run("process.memory().usage");
}

/** Sets up a five-wire chip, a display, a buzzer and a running watchdog, and returns how many variables that took. */
export function driverVariables(board, bus) {
  const empty = usage(board);
  board.run(`var HT1621 = require("HT1621"), chip = HT1621.connect({ cs: D17, wr: D18, data: D19, rd: D16, irq: D20 }, { bus: "${bus}" });
    var lcd = new HT1621.Display(chip), buzzer = new HT1621.Buzzer(chip), dog = new HT1621.Watchdog(chip); dog.start()`);
  return usage(board) - empty;
}
