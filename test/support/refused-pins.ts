import assert from "node:assert/strict";

/** On an STM32, B1 and A1 share an interrupt line. */
export function assertSecondWatchRefused(board) {
  assert.deepEqual(board.run("[setWatch(print, A1), setWatch(print, B1), setWatch(print, A1)].map(id => !!id)"), [true, false, true]);
  assert.match(board.takeOutput(), /WARNING: Unable to set watch/);
  board.run('var H = require("HT1621"), chip = H.connect({ cs: B10, wr: B13, data: B15, irq: B1 }); 0');
  for (const start of ["new H.TimeBase(chip).start(1, print)", "new H.Watchdog(chip, { onTimeout: print }).start()"]) {
    assert.throws(() => board.run(start), /pins.irq must be a pin that Espruino can watch/);
  }
  assert.deepEqual([board.chip.settings.timer, board.chip.settings.watchdog], [false, false]);
}
