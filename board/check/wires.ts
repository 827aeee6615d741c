// What a board can tell of its wires by itself.
import type { Wiring } from "../config/profile";
import type { Link } from "../link/link";
import type { Findings } from "./findings";

type Line = keyof Wiring;

/** Calls the board's half. `link.run` would overrun an ESP8266's stack. */
function ask<T>(link: Link, call: string): Promise<T> {
  return link.perform<T>(`var said=checker.${call}`, "said");
}

/** In ms. The chip ticks eight times a second meanwhile. */
const TICK_PATIENCE = 5000;

export const nameOf = (pins: Wiring, line: Line) => `${line.toUpperCase()} (${pins[line]})`;

/** False if a wire is stuck or joined to another, which makes it unwise to drive them. */
export async function probeWires(link: Link, pins: Wiring, findings: Findings): Promise<boolean> {
  const lowAtRest = await ask<Line[]>(link, "letGo()");
  // IRQ is the chip's output, so it is only listened to.
  const driven = (["cs", "wr", "data", "rd"] as const).filter(line => pins[line]);
  for (const [index, line] of driven.entries()) {
    const name = nameOf(pins, line);
    const { low, rises } = await ask<{ low: Line[]; rises: boolean }>(link, `probe("${line}")`);
    if (lowAtRest.includes(line) || !low.includes(line)) {
      const [level, rail] = low.includes(line) ? ["low", "GND"] : ["high", "VCC"];
      findings.fault(`${name} is stuck ${level}.`, `It may touch ${rail}, or be on a pin that cannot drive.`);
      continue;
    }
    const seen: Line[] = [...driven.slice(0, index + 1), ...lowAtRest];
    for (const other of low.filter(each => !seen.includes(each))) {
      findings.fault(`${name} and ${nameOf(pins, other)} are joined.`, "Look for a solder bridge, or a shared row.");
    }
    if (!rises) {
      findings.hint(`No pull-up is seen on ${name}.`, "The chip has one, so this wire or the chip's power may be loose.");
    }
  }
  if (findings.isWell) findings.good("No wire is stuck, or joined to another.");
  return findings.isWell;
}

async function hearsTick(link: Link): Promise<boolean> {
  await link.perform("checker.startTicks()");
  let ticks = 0;
  for (const deadline = link.clock.now() + TICK_PATIENCE; !ticks && link.clock.now() < deadline; await link.wait(100)) {
    ticks = await link.run<number>("checker.countTicks()");
  }
  await link.perform("checker.endTicks()");
  return ticks > 0;
}

/** With RD and IRQ the chip can answer for itself. */
export async function askChip(link: Link, pins: Wiring, findings: Findings): Promise<void> {
  const advice = "Check that wire, or take it out of the profile. The other three must be right too.";
  if (pins.rd) {
    if (await ask(link, "readsBack()")) findings.good("RAM reads back.");
    else findings.fault(`RAM does not read back over ${nameOf(pins, "rd")}.`, advice);
  }
  if (pins.irq) {
    if (await hearsTick(link)) findings.good("The time base ticks.");
    else findings.fault(`No tick comes on ${nameOf(pins, "irq")}.`, advice);
  }
}
