// Storage, variables, stack and time awake. Their targets are set on the MDBT42Q.
import path from "node:path";
import { buildFirmware, EmulatedBoard, loadProfile } from "#board/index";
import { buildApp, pagesModule } from "#board/payload/firmware";
import { driverVariables, perform, stackOfApp, stackOfEveryCall, usage } from "../support/memory";
import { TARGET } from "../support/target";
import { boardWith, SETUP } from "./measure";
import { only, report } from "./report";

const THERMOMETER = path.join(__dirname, "thermometer.ts");
const TWO_GLASSES = path.join(__dirname, "../../docs/examples/two-glasses");
const target = value => only("mdbt42q", value);

async function reportSmall() {
  console.log("\nsmall builds");
  for (const app of [THERMOMETER, undefined]) {
    const files = await buildFirmware(TARGET, app, { small: true });
    const board = EmulatedBoard.blank({ profile: TARGET });
    const empty = usage(board);
    board.store(files);
    board.resetMcu();
    board.advance(7000);
    if (app) {
      report(
        "the thermometer's driver and profile",
        files.HT1621.length + files["HT1621-profile"].length,
        "bytes",
        target(9400),
      );
      report("the thermometer", usage(board) - empty, "variables", target(520));
    } else {
      report("the timer app's driver", files.HT1621.length, "bytes", target(18432));
      report("all in use with the app running", usage(board), "variables", target(1200));
    }
  }
  const sizeWith = async profile => {
    const files = await buildFirmware(profile, `${TWO_GLASSES}.ts`, { small: true });
    return files.HT1621.length + files["HT1621-profile"].length;
  };
  const refreshing = loadProfile(`${TWO_GLASSES}.json`);
  const plain = { ...refreshing, options: {}, displays: { speed: { ...refreshing.displays.speed, options: {} } } };
  report("the driver and profile of two glasses", await sizeWith(plain), "bytes", 12288);
  report("the same with a refresh, as the example has", await sizeWith(refreshing), "bytes");
}

/** The ms of each second in which the processor runs, over ten seconds. */
function awake(board, call) {
  board.run(call);
  board.advance(1500);
  const before = board.microsAwake;
  board.advance(10_000);
  return (board.microsAwake - before) / 10_000;
}

function stackOfPage(board) {
  board.store(pagesModule());
  board.takeStackUse();
  perform(board, 'require("HT1621-pages").start(lcd, [() => { lcd.print(5555); lcd.field([2, 3]).blink(500); }])');
  return board.takeStackUse();
}

async function reportWhole(bus) {
  console.log(`\nthe whole driver, ${bus} bus`);
  const onThumb = value => (bus === "auto" ? target(value) : undefined);
  const { printing, guarded } = driverVariables(await boardWith({ bus }, undefined, ""));
  report("a chip, the profile's display and one print", printing, "variables", target(945));
  report("with a buzzer and a running watchdog", guarded, "variables");
  const board = await boardWith({ bus }, undefined, "");
  const [deepest] = board.takeStackUse() === undefined ? [] : stackOfEveryCall(board);
  if (deepest) report(`the deepest call: ${deepest.call.slice(0, 40)}`, deepest.bytes, "bytes", target(4000));
  if (deepest) report("starting a page that blinks a field", stackOfPage(await boardWith({ bus })), "bytes");

  // The app runs on the shipped profile's three wires.
  const app = await boardWith({ bus }, undefined, "", TARGET.pins);
  app.store((await buildApp()).files);
  app.resetMcu();
  app.advance(7000);
  report("all in use with the app running", usage(app), "variables");
  if (!deepest) return;
  report("the app's deepest stack", stackOfApp(app), "bytes", target(4300));
  const typed = stackOfApp(app, ["lcd.print(1)", "app.countdown(70)"]);
  report("with a print or a long countdown typed during its alarm", typed, "bytes", target(4300));
  if (TARGET.board !== "mdbt42q") return;
  report("the app awake, showing tenths", awake(app, "app.start()"), "ms a second", onThumb(205));
  report("the app awake, showing seconds", awake(app, "app.countdown(600)"), "ms a second", onThumb(60));
}

/** Each runs once a second. */
const REDRAWS = {
  "printing a new value": "lcd.print(++n / 10, 1)",
  "printing the same value": "lcd.print(n, 1)",
  "a batch of a print and a level, unchanged": 'lcd.batch(() => { lcd.print(n, 1); lcd.level("battery", 2); })',
  "the same behind an if": 'if (n !== shown) lcd.batch(() => { lcd.print(shown = n, 1); lcd.level("battery", 2); })',
};

export async function reportRedraws() {
  console.log("\ntime awake");
  const board = await boardWith({}, undefined, `${SETUP} var n = 215, shown`);
  for (const [what, code] of Object.entries(REDRAWS)) {
    report(what, awake(board, `clearInterval(); setInterval(() => { ${code}; }, 1000)`), "ms a second");
  }
}

export async function reportFootprint() {
  for (const bus of ["auto", "portable"]) await reportWhole(bus);
  await reportSmall();
  if (TARGET.board === "mdbt42q") await reportRedraws();
}
