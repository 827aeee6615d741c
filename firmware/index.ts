// The module that users require. Its types are in types/HT1621.d.ts.
//
// Its classes are constructor functions whose methods are closures. On Espruino that is smaller and
// faster than `this.field`, and a class that is never used takes no RAM for its methods.
// A function at the top level takes about eight variables, so small cold ones are marked for inlining.
import { Buzzer } from "./buzzer";
import { commandNames } from "./chip/commands";
import { connect } from "./chip/connect";
import { TimeBase } from "./counter/timebase";
import { Watchdog } from "./counter/watchdog";
import { Display } from "./display/display";

export default {
  connect,
  Display,
  Buzzer,
  Watchdog,
  TimeBase,
  // Built at each use, so that the names take no RAM.
  get CMD() {
    return commandNames();
  },
} satisfies Record<keyof typeof import("HT1621"), unknown>;
