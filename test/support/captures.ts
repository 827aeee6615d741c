import { ht1621Process, scratchFolder } from "./command";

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
  ht1621Process(["decode", "capture", ...values], { cwd: scratchFolder({ capture: text }) });
