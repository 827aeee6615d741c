// A frame in words.
import type { Model } from "HT1621";
import type { Frame } from "../sim/frame";
import { is1622 } from "../sim/limits";
import { effectOf } from "../sim/settings";

function hex(value: number, figures = 1): string {
  return value.toString(16).toUpperCase().padStart(figures, "0");
}

/** The name that the datasheets give a command. The two tone codes mean different pitches on different models. */
function commandName(code: number, model?: Model): string {
  const effect = effectOf(code, model);
  if (effect === undefined) return `unknown 0x${hex(code, 2)}`;
  if (typeof effect === "string") return effect === "clear timer" ? "CLR_TIMER" : "CLR_WDT";
  const { system, lcd, timer, watchdog, tone, irq, clock, bias, commons, pitch60, rate, test } = effect;
  if (pitch60 !== undefined) return pitch60 === (model === "CS1621") ? "TONE_4K" : "TONE_2K";
  const switches = { SYS: system, TIMER: timer, WDT: watchdog, IRQ: irq };
  for (const [name, isOn] of Object.entries(switches)) if (isOn !== undefined) return `${name}_${isOn ? "EN" : "DIS"}`;
  for (const [name, isOn] of Object.entries({ LCD: lcd, TONE: tone })) if (isOn !== undefined) return `${name}_${isOn ? "ON" : "OFF"}`;
  const speed = is1622(model) ? "32K" : "256K";
  if (clock) return { crystal: "XTAL_32K", rc: `RC_${speed}`, external: `EXT_${speed}` }[clock];
  if (bias) return `BIAS ${bias} with ${commons} commons`;
  return rate ? `F${rate}` : test ? "TEST" : "NORMAL";
}

/** The first address that a frame writes to, and its nibbles. */
export function writtenBy({ bits }: Frame): { address: number; nibbles: number[] } | undefined {
  if (!bits.startsWith("101") || bits.length < 9) return undefined;
  const nibbles = (bits.slice(9).match(/..../g) ?? []).map(nibble => parseInt([...nibble].reverse().join(""), 2));
  return { address: parseInt(bits.slice(3, 9), 2), nibbles };
}

export function describeFrame(frame: Frame, model?: Model): string {
  const { bits, commands, reads } = frame;
  const written = writtenBy(frame);
  if (commands.length) return `command ${commands.map(code => commandName(code, model)).join(", ")}`;
  if (written) return `${reads ? "modify" : "write"} at ${written.address}: ${written.nibbles.map(nibble => hex(nibble)).join("")}`;
  if (bits.startsWith("110") && bits.length >= 9) return `read at ${parseInt(bits.slice(3, 9), 2)}${reads ? `: ${reads >> 2} nibbles` : ""}`;
  return `bits ${bits.slice(0, 64)}`;
}

/** Address 0 first, with a dot for each nibble that the capture has not set. */
export function describeRam(ram: Uint8Array, known: boolean[]): string {
  return [...ram].map((nibble, address) => (known[address] ? hex(nibble) : ".")).join("");
}
