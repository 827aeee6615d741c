import { Command, InvalidArgumentError, Option } from "commander";
import { UserError } from "../errors";
import type * as Commands from "./commands";

/** The compiler takes a second to load, which --help can do without. */
function commands(): typeof Commands {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- import() would pass ts-node by
  return require("./commands") as typeof Commands;
}

function wholeNumber(max: number): (text: string) => number {
  return text => {
    if (!/^\d+$/.test(text) || Number(text) > max) throw new InvalidArgumentError(`Give a whole number from 0 to ${max}.`);
    return Number(text);
  };
}

const OPTIONS = {
  board: ["-b, --board <profile>", "pico, wifi, mdbt42q, pixljs, esp32, esp8266, rp2040, or the path of a profile"],
  panel: ["--panel <panel>", "a shipped panel or the path of one, in place of the profile's"],
  port: ["-p, --port <port>", "such as /dev/ttyACM0, COM3 or tcp://127.0.0.1:2323; by default the only serial port"],
  vcd: ["--vcd <file>", "record the bus, for PulseView or GTKWave"],
  emulated: ["--emulated", "run the real interpreter on an emulated RP2040, in place of the stubs"],
  image: ["--image <file>", "for --emulated: an Espruino RP2040 image; by default $ESPRUINO_IMAGE"],
  bootrom: ["--bootrom <file>", "for --emulated: the RP2040's boot ROM; by default $RP2040_BOOTROM"],
} as const;

const APP = ["[app]", "your own program (.ts or .js), in place of the timer app"] as const;

function program(): Command {
  const root = new Command("ht1621").description("Drive HT1621-family segment LCDs from Espruino").showHelpAfterError("(add --help for the usage)");
  const add = (name: string, description: string, ...options: (keyof typeof OPTIONS)[]) =>
    options.reduce((command, key) => command.addOption(new Option(OPTIONS[key][0], OPTIONS[key][1])), root.command(name).description(description));
  type Options = Commands.Options;

  add("demo", "run the firmware on a virtual board, with the LCD drawn in the terminal", "board", "panel", "vcd", "emulated", "image", "bootrom")
    .argument(...APP)
    .action((app: string | undefined, options: Options) => commands().demo(app, options));
  add("build", "write the module, the profile and the program as files", "board", "panel")
    .argument(...APP)
    .option("-o, --out <folder>", "where to write them; by default dist")
    .action((app: string | undefined, options: Options) => commands().build(app, options));
  add("flash", "put the firmware on a board, and confirm that it starts", "board", "panel", "port")
    .argument(...APP)
    .action((app: string | undefined, options: Options) => commands().flashBoard(app, options));
  add("repl", "open the board's console", "board", "port")
    .action((options: Options) => commands().openRepl(options));
  add("map", "make a panel file for an unknown LCD on your board", "board", "port")
    .option("-o, --out <file>", "the panel file to write; by default panel.json")
    .action((options: Options) => commands().map(options));
  add("render", "write an SVG of a panel showing a value", "board", "panel")
    .argument("[values...]", "a number or a text for each row; with none, every segment is lit")
    .option("-d, --decimals <n>", "as for print()", wholeNumber(20))
    .option("--text", "show a value such as 007 as text")
    .option("--icon <name>", "light an icon; may be repeated", (name: string, names: string[] = []) => [...names, name])
    .option("-o, --out <file>", "by default, standard output")
    .action((values: string[], options: Options) => commands().renderPanel(values, options));
  add("serve", "offer a blank virtual board on a loopback port, for flash, repl and map", "board", "panel", "vcd", "emulated", "image", "bootrom")
    .option("-l, --listen <port>", "the TCP port; 0 picks a free one", wholeNumber(65535), 2323)
    .action((options: Options) => commands().serve(options));
  return root;
}

export async function main(argv: string[]): Promise<void> {
  try {
    await program().parseAsync(argv);
  } catch (error) {
    console.error(error instanceof UserError ? error.message : error);
    process.exitCode = 1;
  }
}
