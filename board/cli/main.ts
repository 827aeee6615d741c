import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { UserError } from "../host/errors";
import { VERSION } from "../host/paths";
import type { Dialer } from "../link/transport";
import type * as Build from "./build";
import type * as Decode from "./decode";
import type * as Demo from "./demo";
import type * as Init from "./init";
import type { Options } from "./options";
import type * as Render from "./render";
import type * as Wired from "./wired";

function wholeNumber(max: number): (text: string) => number {
  return text => {
    if (!/^\d+$/.test(text) || Number(text) > max) {
      throw new InvalidArgumentError(`Give a whole number from 0 to ${max}.`);
    }
    return Number(text);
  };
}

const OPTIONS = {
  board: [
    "-b, --board <profile>",
    "pico, wifi, mdbt42q, pixljs, puckjs, joltjs, esp32, esp32c3, esp32s3, esp8266, rp2040, or the path of a profile",
  ],
  panel: ["--panel <panel>", "a shipped panel or the path of one, in place of the profile's"],
  port: [
    "-p, --port <port>",
    "such as /dev/ttyACM0, COM3, tcp://127.0.0.1:2323, or a Bluetooth address or name; by default the only USB port",
  ],
  vcd: ["--vcd <file>", "record the bus, for PulseView or GTKWave"],
  emulated: [
    "--emulated", "run the real interpreter on an emulated board, by default an RP2040, in place of the stubs",
  ],
  image: ["--image <file>", "for --emulated: an Espruino image for the board; by default $ESPRUINO_IMAGE"],
  bootrom: ["--bootrom <file>", "for --emulated: the RP2040's boot ROM; by default $RP2040_BOOTROM"],
  check: ["--no-check", "turn type errors into warnings"],
  small: [
    "--small", "keep only what the program can reach; by default, only if the whole driver does not suit the board",
  ],
  whole: ["--no-small", "keep the whole driver in any case"],
  web: ["--web", "use a page in your browser, in place of the terminal"],
  watch: ["-w, --watch", "do it again whenever the program is saved"],
} as const;

/** A command is loaded only when it is needed. The compiler alone takes half a second. */
const load = {
  build: () => require("./build") as typeof Build,
  decode: () => require("./decode") as typeof Decode,
  demo: () => require("./demo") as typeof Demo,
  init: () => require("./init") as typeof Init,
  render: () => require("./render") as typeof Render,
  wired: () => require("./wired") as typeof Wired,
};

const APP = ["[app]", "your own program (.ts or .js), in place of the timer app"] as const;

export function parser(dialer?: Dialer): Command {
  const root = new Command("ht1621")
    .description("Drive HT1621 and HT1622 segment LCDs from Espruino")
    .version(VERSION)
    .exitOverride()
    .showHelpAfterError("(add --help for the usage)");
  const add = (name: string, description: string, ...options: (keyof typeof OPTIONS)[]) =>
    options.reduce(
      (command, key) => command.addOption(new Option(OPTIONS[key][0], OPTIONS[key][1])),
      root.command(name).description(description),
    );

  add("init", "make a folder with a program, a profile and a test", "board", "panel")
    .argument("[folder]", "by default, the current one")
    .action((folder: string | undefined, options: Options) => load.init().init(folder, options));
  add("demo", "run the firmware on a virtual board, with the LCD drawn in the terminal or in a browser",
    "board", "panel", "web", "vcd", "emulated", "image", "bootrom", "check", "small", "whole", "watch")
    .argument(...APP)
    .option("--stubs <file>", "a JavaScript file that exports globals and modules to stand in for sensors")
    .action((app: string | undefined, options: Options) => load.demo().demo(app, options));
  add("build", "write the module, the profile and the program as files", "board", "panel", "check", "small", "whole")
    .argument(...APP)
    .option("--one-file <file>", "write a small build and the program as one script, for the Web IDE")
    .option("--module <file>", "write a module with print, clear, icon and level for the panel alone, for the Web IDE")
    .option("-o, --out <folder>", "where to write them; by default dist")
    .action((app: string | undefined, options: Options) => load.build().build(app, options));
  add("flash", "put the firmware on a board, and confirm that it starts",
    "board", "panel", "port", "check", "small", "whole", "watch")
    .argument(...APP)
    .action((app: string | undefined, options: Options) => load.wired().flashBoard(app, { ...options, dialer }));
  add("repl", "open the board's console", "board", "port")
    .action((options: Options) => load.wired().openRepl({ ...options, dialer }));
  add("ports", "list the serial ports, and the Espruino boards in Bluetooth range")
    .action(() => load.wired().ports());
  add("check", "find what is wrong with the wires, the panel or the buzzer", "board", "panel", "port")
    .action((options: Options) => load.wired().check({ ...options, dialer }));
  add("map", "make a panel file for an unknown LCD on your board", "board", "port", "web")
    .option("--model <model>", "the name on the chip, such as HT1622, in place of the profile's")
    .option("-o, --out <file>", "the panel file to write; by default panel.json")
    .action((options: Options) => load.wired().map({ ...options, dialer }));
  add("render", "write an SVG of a panel showing a value", "board", "panel")
    .argument("[values...]", "a number or a text for each row; with none, every segment is lit")
    .option("-d, --decimals <n>", "as for print()", wholeNumber(20))
    .option("--unit <text>", "as for print()")
    .option("--labels", "name each segment by its SEG and COM, for proofreading a panel file")
    .option("--text", "show a value such as 007 as text")
    .option("--icon <name>", "light an icon; may be repeated", (name: string, names: string[] = []) => [...names, name])
    .option("-o, --out <file>", "an .svg file; by default, standard output")
    .action((values: string[], options: Options) => load.render().renderPanel(values, options));
  add("decode", "read a logic analyser's capture of the bus")
    .argument("<capture>", "a VCD or CSV file from a logic analyser or an oscilloscope, or PulseView's .sr")
    .option("--panel <panel>", "a shipped panel or the path of one; without it, RAM is printed")
    .option("-b, --board <profile>", "a profile that gives the panel, the model and the supply")
    .option("--cs <channel>", "the name or the number of the CS channel, if it is not called CS")
    .option("--wr <channel>", "the same for WR")
    .option("--data <channel>", "the same for DATA")
    .option("--rd <channel>", "the same for RD, which may be left out")
    .option("--model <model>", "the name on the chip; by default, the slowest of the HT1621's family")
    .option("--vdd <volts>", "the chip's supply; by default 3.3")
    .option("--rate <hz>", "the sample rate, such as 24M, if the file does not give it")
    .action((file: string, options: Decode.DecodeOptions) => load.decode().decode(file, options));
  add("serve", "offer a blank virtual board on a loopback port, for flash, repl and map",
    "board", "panel", "vcd", "emulated", "image", "bootrom")
    .option("-l, --listen <port>", "the TCP port; 0 picks a free one", wholeNumber(65535), 2323)
    .action((options: Options) => load.demo().serve(options));
  return root;
}

/** Returns the exit status. */
export async function runCommand(argv: string[], dialer?: Dialer): Promise<number> {
  try {
    await parser(dialer).parseAsync(argv);
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode;
    console.error(error instanceof UserError ? error.message : error);
    return 1;
  }
}
