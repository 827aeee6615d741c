import { buffer } from "node:stream/consumers";
import yazl from "yazl";
import { ht1621, scratchFolder } from "./command";

/** The edges of frames of bits, as [microseconds, cs, wr, data]. */
export function edgesOf(frames, half) {
  const edges = [[0, 1, 1, 1]];
  const add = (after, ...levels) => edges.push([edges.at(-1)[0] + after, ...levels]);
  for (const bits of frames) {
    add(100, 0, 1, 1);
    for (const bit of bits.replace(/ /g, "")) for (const wr of [0, 1]) add(half, 0, wr, Number(bit));
    add(half, 1, 1, 1);
  }
  return edges;
}

/** [cs, wr, data] at each multiple of `period` microseconds. */
export function sampled(edges, period) {
  const count = Math.ceil(edges.at(-1)[0] / period) + 2;
  return Array.from({ length: count }, (_, index) => edges.findLast(([micros]) => micros <= index * period).slice(1));
}

/** As Saleae's Logic exports it, with each time rounded to a sample. */
export function saleae(edges, mhz, names = "CS,WR,DATA") {
  const rows = edges.map(([micros, ...levels]) =>
    `${(Math.round(micros * mhz) / mhz / 1e6 - 0.001).toFixed(9)},${levels}`);
  return [`Time [s],${names}`, ...rows].join("\r\n");
}

export const decode = (text, ...values) =>
  ht1621(["decode", "capture", ...values], { cwd: scratchFolder({ capture: text }) });

/** A PDC-6X1's digit, as bits for its two addresses. */
const digit = lit => ["dp", "c", "b", "a", "d", "e", "g", "f"].map(segment => Number(lit.includes(segment))).join("");
export const write = (address, ...digits) => `101 ${address.toString(2).padStart(6, "0")} ${digits.map(digit).join(" ")}`;
export const FORTY_TWO = write(0, "abged", "fgbc", "", "", "", "");
export const EDGES = edgesOf([FORTY_TWO], 4);
export const SAMPLES = sampled(EDGES, 2);
export const wordOf = ([cs, wr, data]) => cs + 2 * wr + 4 * data;

export function session(chunks) {
  const zip = new yazl.ZipFile();
  zip.addBuffer(
    Buffer.from("[device 1]\nsamplerate=500 kHz\nprobe1=CS\nprobe2=WR\nprobe3=DATA\nunitsize=1\n"), "metadata",
  );
  chunks.forEach((chunk, index) => zip.addBuffer(chunk, `logic-1-${index + 1}`));
  zip.end();
  return buffer(zip.outputStream);
}
