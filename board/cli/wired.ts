// The commands that talk to a board through its port: flash, repl and map.
import { filesOf } from "../build/firmware";
import { loadProfile } from "../config/profile";
import { flash, storedBootFile } from "../link/flash";
import { Link } from "../link/link";
import { rememberMaps } from "../link/remembered";
import { checkModules, checkRelease, describeBoard } from "../link/survey";
import { mapPanel } from "../map/map";
import { requiredBoard, warn, warnedProfile, warnedProgram, type Options } from "./options";
import { showProgress } from "./progress";
import { repl } from "./repl";
import { watch, watchedApp } from "./watch";

const ESP8266_STACK = "The ESP8266's stack is probably too small for this driver, and Espruino does not check it there. " +
  "If the board resets or hangs, use another board, such as an ESP32.";

export async function flashBoard(app: string | undefined, options: Options): Promise<void> {
  const profile = warnedProfile(requiredBoard(options), options.panel);
  if (profile.board === "esp8266") warn([ESP8266_STACK]);
  const once = async (uses?: (files: string[]) => void) => {
    const program = await warnedProgram(app, options);
    const files = filesOf(profile, program);
    uses?.(program.sources);
    await Link.using(options.port, profile.baud, async link => {
      await checkRelease(link);
      await checkModules(link, program.boardModules);
      console.log(`Flashing ${app ?? "the timer app"} to ${link.port}`);
      if (app) rememberMaps(storedBootFile(files), program.maps);
      await flash(link, files, showProgress(), program.maps);
      console.log(`The board confirms that the firmware started.\n${await describeBoard(link)}`);
    });
  };
  return options.watch ? watch(watchedApp(app), once) : once();
}

export function openRepl(options: Options): Promise<void> {
  return Link.using(options.port, loadProfile(options.board ?? "pico", null).baud, repl);
}

export function map(options: Options): Promise<void> {
  return mapPanel(warnedProfile(requiredBoard(options), null), options.port, options.out ?? "panel.json", showProgress());
}
