// The module that users require. Its types are in types/HT1621.d.ts.
import type * as Api from "HT1621";
import { Buzzer } from "./buzzer";
import { Chip } from "./chip/chip";
import { commandNames } from "./chip/commands";
import { TimeBase } from "./counter/timebase";
import { Watchdog } from "./counter/watchdog";
import { Display } from "./display/display";

const HT1621: typeof Api = {
  connect: (pins, options) => new Chip(pins, options),
  Display,
  Buzzer,
  Watchdog,
  TimeBase,
  // Built at each use, so that the names take no RAM.
  get CMD() {
    return commandNames();
  },
};

export default HT1621;
