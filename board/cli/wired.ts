// The commands that talk to a board through its port: flash, repl, check and map.
import type { Model } from "HT1621";
import type * as Check from "../check/check";
import { firmwareOf } from "../payload/firmware";
import { OWN_MODULES } from "../espruino/names";
import { storageBytes, storedBootFile } from "../espruino/room";
import { familyOfModel, modelOption } from "../families";
import { loadProfile, noPanel, type Profile } from "../config/profile";
import { messageOf } from "../host/errors";
import { scanBluetooth } from "../link/bluetooth";
import { listPorts, type Port } from "../link/ports";
import { flash, REMOVED } from "../link/flash";
import { Link } from "../link/link";
import { rememberMaps } from "../link/remembered";
import { roomFor } from "../link/storage";
import { checkBoard, checkModules, describeBoard, warnIfOtherBoard } from "../link/survey";
import { dialWithCli } from "../link/transport";
import type * as Mapper from "../map/map";
import { askInTerminal } from "../map/terminal";
import type * as Web from "../web/map";
import { requiredBoard, warnedProfile, warnedProgram, type Options } from "./options";
import { showProgress } from "./progress";
import { repl } from "./repl";
import { describeSmall, describeStorage } from "./summary";
import { watch, watchedApp } from "./watch";

const LISTING_SECONDS = 5;

const dial = ({ port, dialer = dialWithCli }: Options, { baud }: Profile) => dialer(port, baud);

export async function flashBoard(app: string | undefined, options: Options): Promise<void> {
  const profile = warnedProfile(requiredBoard(options), options.panel);
  const once = async (uses?: (files: string[]) => void) => {
    const program = await warnedProgram(app, options, profile);
    uses?.(program.sources);
    await Link.using(await dial(options, profile), async link => {
      await checkBoard(link);
      await checkModules(link, program.boardModules);
      const room = await roomFor(link, [...OWN_MODULES, ...REMOVED, ...Object.keys(program.files)]);
      const isOtherBoard = await warnIfOtherBoard(link, profile.board);
      const target = { small: options.small, room: room?.free, isOtherBoard, tokenised: true };
      const firmware = await firmwareOf(profile, program, target);
      console.log(`Flashing ${app ?? "the timer app"} to ${link.port}`);
      if (app) rememberMaps(storedBootFile(firmware.files), program.maps);
      await flash(link, firmware.files, { progress: showProgress(), say: console.log, maps: program.maps });
      console.log([
        "The board confirms that the firmware started.", await describeBoard(link), ...describeSmall(firmware),
      ].join("\n"));
      const after = await roomFor(link, []);
      const used = after ? after.total - after.free : 0;
      const ofOthers = used - storageBytes(firmware.files);
      if (ofOthers > 0) console.log(`Other files on the board take ${ofOthers} bytes.`);
      if (after) console.log(describeStorage(used, after.total));
    });
  };
  return options.watch ? watch(watchedApp(app), once) : once();
}

export async function openRepl(options: Options): Promise<void> {
  return Link.using(await dial(options, loadProfile(options.board ?? "pico", null)), repl);
}

export async function ports(): Promise<void> {
  const describe = (serial: Port[]) => (serial.length
    ? ["Serial ports:", ...serial.map(({ path, isUsb }) => (isUsb ? `${path}  USB` : path))].join("\n  ")
    : "No serial port was found.");
  console.log(await listPorts().then(describe, messageOf));
  const { boards, trouble } = await scanBluetooth(LISTING_SECONDS);
  const lines = boards.map(({ address, name }) => `${address}  ${name}`);
  console.log(
    lines.length
      ? ["Espruino boards over Bluetooth:", ...lines].join("\n  ")
      : (trouble ?? "No Espruino board is in Bluetooth range."),
  );
}

export async function check(options: Options): Promise<void> {
  const profile = warnedProfile(requiredBoard(options), options.panel);
  const { checkWiring } = require("../check/check") as typeof Check;
  return Link.using(await dial(options, profile), link => checkWiring(link, profile, showProgress()));
}

function withModel(profile: Profile, model: Model | undefined): Profile {
  const family = familyOfModel(model);
  if (!family) return profile;
  const clock = family.hasCrystal || profile.options.clock !== "crystal" ? profile.options.clock : undefined;
  return { ...profile, options: { ...profile.options, model, clock }, panel: noPanel(family) };
}

export function map(options: Options): Promise<void> {
  const profile = withModel(warnedProfile(requiredBoard(options), null), modelOption(options.model));
  const asker = options.web ? (require("../web/map") as typeof Web).askOnPage : askInTerminal;
  const { mapPanel } = require("../map/map") as typeof Mapper;
  return mapPanel(profile, {
    dial: () => dial(options, profile), file: options.out ?? "panel.json", progress: showProgress(), asker,
  });
}
