// Counts seconds on a PDC-6X1 (the panel pdc-6x1), wired to an Espruino Pico.
var HT1621 = require("HT1621");
var chip = HT1621.connect({ cs: B10, wr: B13, data: B15 });
var lcd = new HT1621.Display(chip);
var seconds = 0;

setInterval(function () {
  seconds++;
  lcd.print(seconds);
}, 1000);
