import fs from "node:fs";
import type { Wiring } from "../config/profile";
import { messageOf, UserError } from "../host/errors";
import type { Wires } from "./wires";

/** Records the wires into a VCD file, for PulseView or GTKWave. The returned function finishes the file. */
export function traceToVcd(wires: Wires, wiring: Wiring, file: string): () => void {
  const lines = Object.entries(wiring) as [string, string][];
  const ids = new Map(lines.map(([, pin], index) => [pin, String.fromCharCode(97 + index)]));
  const start = wires.now();
  let descriptor: number;
  try {
    descriptor = fs.openSync(file, "w");
  } catch (error) {
    throw new UserError(`Cannot write the trace: ${messageOf(error)}`);
  }
  let text = [
    "$timescale 10 ns $end",
    "$scope module ht1621 $end",
    ...lines.map(([line, pin]) => `$var wire 1 ${ids.get(pin)} ${line.toUpperCase()} $end`),
    "$upscope $end",
    "$enddefinitions $end",
    "#0",
    ...lines.map(([, pin]) => `${Number(wires.isHigh(pin))}${ids.get(pin)}`),
    "",
  ].join("\n");
  let stamped = 0;
  const ticks = () => Math.round((wires.now() - start) * 100);
  const flush = () => {
    fs.writeSync(descriptor, text);
    text = "";
  };
  const stop = wires.listen((pin, high) => {
    if (!ids.has(pin)) return;
    if (ticks() > stamped) text += `#${(stamped = ticks())}\n`;
    text += `${Number(high)}${ids.get(pin)}\n`;
    if (text.length > 65536) flush();
  });
  return () => {
    stop();
    text += `#${Math.max(ticks(), stamped + 1)}\n`;
    flush();
    fs.closeSync(descriptor);
  };
}
