// `ht1621 check`: finds what is wrong between a board and its glass.
import os from "node:os";
import readline from "node:readline";
import { isDeepStrictEqual } from "node:util";
import type { Digit } from "HT1621";
import { familyOf, familyOfPanel } from "../families";
import { loadPanel, shippedPanels } from "../config/panel";
import type { DisplayProfile, Profile, Wiring } from "../config/profile";
import { rowsOf } from "../draw/read";
import { positionsShowing } from "../draw/shapes";
import { literal } from "../espruino/literal";
import { messageOf, printable, UserError } from "../host/errors";
import { VERSION } from "../host/paths";
import type { Link } from "../link/link";
import type { Progress } from "../link/storage";
import { boardId, checkBoard, warnIfOtherBoard } from "../link/survey";
import { beginVisit, visiting } from "../link/visit";
import { wiringCode } from "../payload/profile";
import { buildTool } from "../payload/tool";
import { Findings } from "./findings";
import { askChip, probeWires } from "./wires";

/** On three wires, these modules have nothing on BZ. */
const MODULES_WITHOUT_BUZZER = ["pdc-6x1", "dm8ba10"];

const WAS_RESET = "The board has reset itself during the check. A short circuit, a weak supply or an earlier program's " +
  "watchdog can cause that. Look at the wires, and check again.";

/** The other orders of three wires, by the one that is CS. */
const ORDERS = [[0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 1, 0], [2, 0, 1]];

/** The digit's number, or else any numeral that it can show. */
function figureFor(digit: Digit, index: number): string {
  return [String((index + 1) % 10), ..."1023456789"].find(numeral => positionsShowing(digit, numeral)) ?? " ";
}

class Check {
  readonly findings = new Findings();
  /** Lines for the report, on the board. */
  readonly facts: string[] = [];

  constructor(
    private readonly link: Link,
    private readonly profile: Profile,
    private readonly nextAnswer: () => Promise<string | undefined>,
    /** Resets the board, and sends it its half of the check of one display. */
    private readonly begin: (display: DisplayProfile) => Promise<void>,
  ) {}

  async run(): Promise<void> {
    const { link, findings, profile } = this;
    await this.begin(profile);
    this.tell(printable(`${await boardId(link)}, Espruino ${await link.run<string>("process.version")}`));
    const state = await probeWires(link, profile, findings);
    if (state === "joined") return;
    if (state === "stuck" && !(await this.isYes("Driving a wire that is really stuck can harm its pin. Go on all the same?"))) {
      return findings.fault("A wire seems stuck.", "Look at it, and check again.");
    }
    const further = Object.entries(profile.displays ?? {});
    if (further.length) findings.subject = "The first display: ";
    const pins = await this.findOrder();
    if (!pins) return;
    await this.checkDisplay({ ...profile, pins }, profile.piezo);
    for (const [name, display] of further) {
      findings.subject = `The display "${name}": `;
      await this.checkFurther(name, { ...display, pins: { ...display.pins, wr: pins.wr, data: pins.data } });
    }
  }

  private async checkFurther(name: string, display: DisplayProfile): Promise<void> {
    await this.begin(display);
    await this.open(display.pins);
    if (await this.flashes(`Look at the LCD "${name}".`)) {
      this.findings.good("The glass flashes.");
      return this.checkDisplay(display);
    }
    this.findings.fault("The glass does not flash.", `Check its CS wire on ${display.pins.cs}, its power, and its WR and DATA.`);
    await this.link.perform("checker.finish()");
  }

  /** Its three wires are known to work. */
  private async checkDisplay(display: DisplayProfile, piezo?: string): Promise<void> {
    await this.link.perform("checker.finish()");
    await askChip(this.link, display.pins, this.findings);
    await this.checkFigures(display);
    await this.checkBuzzer(display, piezo);
    await this.link.perform("checker.finish()");
  }

  private tell(fact: string): void {
    this.facts.push(fact);
    console.log(fact);
  }

  private open(pins: Wiring): Promise<void> {
    return this.link.perform(`checker.open(${wiringCode(pins)},${familyOf(this.profile).addresses})`);
  }

  private async isYes(question: string): Promise<boolean> {
    for (;;) {
      process.stdout.write(`${question} [y/n] `);
      const value = await this.nextAnswer();
      if (!process.stdin.isTTY) console.log(printable(value ?? ""));
      if (value === undefined) throw new UserError("The check has stopped, since no answer came.");
      if (/^\s*(y|yes|n|no)\s*$/i.test(value)) return /y/i.test(value);
    }
  }

  private async flashes(lead: string): Promise<boolean> {
    await this.link.perform("checker.flashGlass()");
    return this.isYes(`${lead} Is the whole glass flashing on and off?`);
  }

  /** Leaves the board on an order of the wires that works, and returns it, if there is one. */
  private async findOrder(): Promise<Wiring | undefined> {
    const { findings, profile, profile: { pins } } = this;
    await this.open(pins);
    this.tell(`${await this.link.run<string>("checker.busKind()")} bus`);
    if (await this.flashes(profile.displays ? "Look at the first LCD." : "Look at the LCD.")) {
      findings.good("The glass flashes.");
      return pins;
    }
    let lastCs = pins.cs;
    for (const order of ORDERS) {
      const [cs, wr, data] = order.map(index => [pins.cs, pins.wr, pins.data][index]);
      // The driver keeps a connection for each CS pin, and an MDBT42Q has no room for three.
      if (cs !== lastCs) await this.begin(profile);
      lastCs = cs;
      await this.open({ ...pins, cs, wr, data });
      if (!(await this.flashes(`Now with CS on ${cs}, WR on ${wr} and DATA on ${data}.`))) continue;
      const right = JSON.stringify({ ...pins, cs, wr, data }, null, 1).replace(/\s+/g, " ");
      findings.fault("The wires are in another order.", `Swap them back, or put this in your profile:\n  "pins": ${right}`);
      return { ...pins, cs, wr, data };
    }
    findings.fault(
      "The glass does not flash in any order of the wires.",
      "Check VCC and GND, any wire that has a hint above, and that these are the pins that you have used.",
    );
    return undefined;
  }

  private async checkFigures({ panel }: DisplayProfile): Promise<void> {
    const texts = rowsOf(panel).map(row => row.map(figureFor).join(""));
    if (!texts.length) return;
    await this.link.perform(`checker.showRows(${literal(texts)})`);
    this.facts.push(`a print took ${(await this.link.run<number>("checker.printMs()")).toFixed(1)} ms`);
    if (await this.isYes(`Does the glass read ${texts.map(text => `"${text}"`).join(" and ")}?`)) {
      return this.findings.good("The figures read right.");
    }
    const others = shippedPanels().filter(name => familyOfPanel(loadPanel(name)) === familyOfPanel(panel));
    this.findings.fault(
      "The figures read wrong, so your wiring is right, but your LCD needs a different panel file.",
      `Try --panel with one of ${others.join(", ")}. If none fits, "ht1621 map" makes a file for your glass.`,
    );
  }

  private async checkBuzzer({ pins, panel, hasBuzzerPin = true }: DisplayProfile, piezo?: string): Promise<void> {
    const isBare = !pins.rd && !pins.irq &&
      MODULES_WITHOUT_BUZZER.some(name => isDeepStrictEqual(loadPanel(name).digits, panel.digits));
    if (!piezo && (!hasBuzzerPin || isBare)) return;
    await this.link.perform("checker.playTones()");
    if (!(await this.isYes("Do you hear two tones and a rest, over and over? With no buzzer, say n."))) {
      if (piezo) this.findings.fault(`The piezo on ${piezo} is silent.`, "Check its wires.");
      else this.findings.hint("No buzzer is heard.");
    } else if (await this.isYes("Is the second tone the higher?")) {
      this.findings.good("The second tone is the higher.");
    } else {
      const advice = 'A CS1621 has them the other way round from the rest, so check "model" in your profile.';
      this.findings.fault("The second tone is not the higher.", advice);
    }
  }
}

function reportOn({ board, pins, options, panel }: Profile, { facts, findings }: Check): string {
  return [
    `\n${findings.isWell ? "All is well" : "Something is wrong"}. For a bug report, paste these lines:\n`,
    `ht1621 ${VERSION}, Node ${process.versions.node} on ${os.platform()}`,
    facts.join(", "),
    printable(`${board} ${JSON.stringify({ ...pins, ...options })}, ${panel.name ?? "a panel with no name"}`),
    ...findings.lines,
  ].join("\n");
}

/** Throws its report unless all is well. */
export async function checkWiring(link: Link, profile: Profile, progress: Progress): Promise<void> {
  await checkBoard(link);
  const isOtherBoard = await warnIfOtherBoard(link, profile.board);
  const begin = async (display: DisplayProfile) => {
    const alone = display === profile ? profile : { ...profile, ...display, piezo: undefined };
    await beginVisit(link, await buildTool("checker", alone, isOtherBoard), progress);
  };
  const input = readline.createInterface({ input: process.stdin, terminal: false });
  const lines: AsyncIterator<string, undefined> = input[Symbol.asyncIterator]();
  const check = await visiting(link, async interrupted => {
    const running = new Check(link, profile, async () => (await Promise.race([lines.next(), interrupted])).value, begin);
    await running.run().catch((error: unknown) => {
      throw /"?checker"? is not defined/.test(messageOf(error)) ? new UserError(WAS_RESET) : error;
    });
    return running;
  }).finally(() => input.close());
  if (!check.findings.isWell) throw new UserError(reportOn(profile, check));
  console.log(reportOn(profile, check));
}
