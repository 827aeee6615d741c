// What a board can tell of its wires by itself.
import type { Profile, Wiring } from "../config/profile";
import { BOARD_TYPES } from "../espruino/boards";
import type { Link } from "../link/link";
import type { Findings } from "./findings";

/** Calls the board's half. `link.run` would overrun an ESP8266's stack. */
function ask<T>(link: Link, call: string): Promise<T> {
  return link.perform<T>(`var said=checker.${call}`, "said");
}

/** In ms. The chip ticks eight times a second meanwhile. */
const TICK_PATIENCE = 5000;

const nameOf = (line: string, pin?: string) => `${line.toUpperCase()} (${pin})`;

/** Every wire of every display, but for those whose level says nothing on this board. */
function wiresOf({ board, pins, displays = {} }: Profile): { name: string; pin: string; isDriven: boolean }[] {
  const ofFirst = (["cs", "wr", "data", "rd", "irq"] as const).map(line => ({ line, pin: pins[line], whose: "" }));
  const ofOthers = Object.entries(displays).flatMap(([name, each]) =>
    (["cs", "irq"] as const).map(line => ({ line, pin: each.pins[line], whose: ` of "${name}"` })));
  return [...ofFirst, ...ofOthers].flatMap(({ line, pin, whose }) => (pin && !BOARD_TYPES[board].unprobed?.includes(pin)
    // IRQ is the chip's output, so it is only listened to.
    ? [{ name: nameOf(line, pin) + whose, pin, isDriven: line !== "irq" }]
    : []));
}

/** Wires that are joined are a fault. A wire that seems stuck may be the pin's own doing, so it is only a hint. */
export async function probeWires(link: Link, profile: Profile, findings: Findings): Promise<"free" | "stuck" | "joined"> {
  const wires = wiresOf(profile);
  const pins = `[${wires.map(({ pin }) => pin).join()}]`;
  const lowAtRest = await ask<number[]>(link, `letGo(${pins})`);
  let isStuck = false;
  for (const [index, { name, pin, isDriven }] of wires.entries()) {
    if (!isDriven) continue;
    const { low, rises } = await ask<{ low: number[]; rises: boolean }>(link, `probe(${pin},${pins})`);
    if (lowAtRest.includes(index) || !low.includes(index)) {
      const [level, rail] = low.includes(index) ? ["low", "GND"] : ["high", "VCC"];
      findings.hint(`${name} is stuck ${level}, it seems.`, `It may touch ${rail}, or be on a pin that cannot drive.`);
      isStuck = true;
      continue;
    }
    const isNew = (other: number) => !lowAtRest.includes(other) && (other > index || !wires[other].isDriven);
    for (const other of low.filter(isNew)) {
      findings.fault(`${name} and ${wires[other].name} are joined.`, "Look for a solder bridge, or a shared row.");
    }
    if (!rises) {
      findings.hint(`No pull-up is seen on ${name}.`, "The chip has one, so this wire or the chip's power may be loose.");
    }
  }
  if (!findings.isWell) return "joined";
  if (!isStuck) findings.good("No wire is stuck, or joined to another.");
  return isStuck ? "stuck" : "free";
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

/** With RD and IRQ the chip can answer for itself, once the other three wires are known to be right. */
export async function askChip(link: Link, pins: Wiring, findings: Findings): Promise<void> {
  const advice = "Check that wire, or take it out of the profile.";
  if (pins.rd) {
    if (await ask(link, "readsBack()")) findings.good("RAM reads back.");
    else findings.fault(`RAM does not read back over ${nameOf("rd", pins.rd)}.`, advice);
  }
  if (pins.irq) {
    if (await hearsTick(link)) findings.good("The time base ticks.");
    else findings.fault(`No tick comes on ${nameOf("irq", pins.irq)}.`, advice);
  }
}
