// `ht1621 check`: finds what is wrong between a board and its glass.
import os from "node:os";
import readline from "node:readline";
import type { Digit } from "HT1621";
import { shippedPanels } from "../config/panel";
import type { Profile, Wiring } from "../config/profile";
import { rowsOf } from "../draw/read";
import { positionsShowing } from "../draw/shapes";
import { literal } from "../espruino/literal";
import { printable, UserError } from "../host/errors";
import { VERSION } from "../host/paths";
import type { Link } from "../link/link";
import type { Progress } from "../link/storage";
import { boardId, checkRelease, isBoard } from "../link/survey";
import { beginVisit, endVisit } from "../link/visit";
import { wiringCode } from "../payload/profile";
import { buildTool } from "../payload/tool";
import { Findings } from "./findings";
import { askChip, probeWires } from "./wires";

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
    private readonly answers: AsyncIterator<string, undefined>,
    /** Resets the board, and sends it its half of the check. */
    private readonly begin: () => Promise<void>,
  ) {}

  async run(): Promise<void> {
    const { link, findings, profile: { pins } } = this;
    await this.begin();
    this.tell(printable(`${await boardId(link)}, Espruino ${await link.run<string>("process.version")}`));
    if (!(await probeWires(link, pins, findings))) return;
    await this.open(pins);
    this.tell(`${await link.run<string>("checker.busKind()")} bus`);
    await askChip(link, pins, findings);
    if (await this.findOrder()) {
      await this.checkFigures();
      await this.checkBuzzer();
    }
    await link.perform("checker.finish()");
  }

  private tell(fact: string): void {
    this.facts.push(fact);
    console.log(fact);
  }

  private open(pins: Wiring): Promise<void> {
    return this.link.perform(`checker.open(${wiringCode(pins)})`);
  }

  private async isYes(question: string): Promise<boolean> {
    for (;;) {
      process.stdout.write(`${question} [y/n] `);
      const { value } = await this.answers.next();
      if (!process.stdin.isTTY) console.log(printable(value ?? ""));
      if (value === undefined) throw new UserError("The check has stopped, since no answer came.");
      if (/^\s*(y|yes|n|no)\s*$/i.test(value)) return /y/i.test(value);
    }
  }

  private async flashes(lead: string): Promise<boolean> {
    await this.link.perform("checker.flashGlass()");
    return this.isYes(`${lead} Is the whole glass flashing on and off?`);
  }

  /** Leaves the board on an order of the wires that works, if there is one. */
  private async findOrder(): Promise<boolean> {
    const { findings, profile: { pins } } = this;
    if (await this.flashes("Look at the LCD.")) {
      findings.good("The glass flashes.");
      return true;
    }
    let lastCs = pins.cs;
    for (const order of ORDERS) {
      const [cs, wr, data] = order.map(index => [pins.cs, pins.wr, pins.data][index]);
      // The driver keeps a connection for each CS pin, and an MDBT42Q has no room for three.
      if (cs !== lastCs) await this.begin();
      lastCs = cs;
      await this.open({ cs, wr, data });
      if (!(await this.flashes(`Now with CS on ${cs}, WR on ${wr} and DATA on ${data}.`))) continue;
      const right = JSON.stringify({ ...pins, cs, wr, data }, null, 1).replace(/\s+/g, " ");
      findings.fault("The wires are in another order.", `Swap them back, or put this in your profile:\n  "pins": ${right}`);
      return true;
    }
    findings.fault(
      "The glass does not flash in any order of the wires.",
      "Check VCC and GND, any wire that has a hint above, and that these are the pins that you have used.",
    );
    return false;
  }

  private async checkFigures(): Promise<void> {
    const texts = rowsOf(this.profile.panel).map(row => row.map(figureFor).join(""));
    if (!texts.length) return;
    await this.link.perform(`checker.showRows(${literal(texts)})`);
    this.facts.push(`a print took ${(await this.link.run<number>("checker.printMs()")).toFixed(1)} ms`);
    if (await this.isYes(`Does the glass read ${texts.map(text => `"${text}"`).join(" and ")}?`)) {
      return this.findings.good("The figures read right.");
    }
    this.findings.fault(
      "The figures read wrong, so the wires work but the panel is another.",
      `Try --panel with one of ${shippedPanels().join(", ")}. If none fits, "ht1621 map" makes a file for your glass.`,
    );
  }

  private async checkBuzzer(): Promise<void> {
    const { piezo, pins, panel, hasBuzzerPin = true } = this.profile;
    // The common module has three wires, and nothing on BZ.
    if (!piezo && (!hasBuzzerPin || (panel.name?.includes("PDC-6X1") && !pins.rd && !pins.irq))) return;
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
  await checkRelease(link);
  const script = await buildTool("checker", profile, !(await isBoard(link, profile.board)));
  const input = readline.createInterface({ input: process.stdin, terminal: false });
  const check = new Check(link, profile, input[Symbol.asyncIterator](), () => beginVisit(link, script, progress));
  try {
    await check.run();
  } finally {
    input.close();
    await endVisit(link);
  }
  if (!check.findings.isWell) throw new UserError(reportOn(profile, check));
  console.log(reportOn(profile, check));
}
