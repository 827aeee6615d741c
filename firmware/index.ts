// The module that users require. Its types are in types/HT1621.d.ts.
//
// Every method is a closure or a bound function, so it works detached from its object.
// Three marks tell the build how to save RAM and time. None changes what the code means:
//   "@part name" at the top of a file keeps each of its functions out of RAM until it is used.
//   "@inline" on a function copies its body into each caller.
//   "@quick" on a function has it minified for speed, not for size.
import type * as Api from "HT1621";
import { Buzzer } from "./buzzer";
import { commandNames } from "./chip/commands";
import { connect } from "./chip/connect";
import { TimeBase } from "./counter/timebase";
import { Watchdog } from "./counter/watchdog";
import { compilePanel } from "./display/compile";
import { Display } from "./display/display";

const api = {
  connect(pins: Api.Pins, options?: Api.ChipOptions) {
    const chip = connect(pins, options);
    // `ht1621 flash` reports it.
    (api as { busKind?: string }).busKind = chip.busKind;
    return chip;
  },
  Display,
  Buzzer,
  Watchdog,
  TimeBase,
  // Built at each use, so that the names take no RAM.
  get CMD() {
    return commandNames();
  },
  // For the build, which compiles a profile's panel on the host. The module that goes to the board leaves it out.
  compile: (panel: Api.Panel) => compilePanel(panel),
} satisfies Record<keyof typeof Api | "compile", unknown>;

export default api;
