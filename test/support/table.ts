// Writes a panel as a maker's table, in several layouts.
import { rowsOf } from "#board/draw/read";

const range = count => Array.from({ length: count }, (_, index) => index);

/** A heading and a row for each COM. */
export function gridOf(panel, { firstCom = 0, blank = "-" } = {}) {
  const cells = {};
  const add = (position, word) => (cells[position] = [...cells[position] ?? [], word]);
  rowsOf(panel).flat().forEach((digit, index) => Object.entries(digit).forEach(([name, place]) =>
    (name === "colon" ? place : [place]).forEach(position => add(position, `${index + 1}${name}`.toUpperCase()))));
  for (const [name, position] of Object.entries(panel.icons ?? {})) add(position, `icon ${name}`);
  const segs = range(32).filter(seg => Object.keys(cells).some(key => parseInt(key) === seg));
  return [
    ["", ...segs.map(seg => `SEG${seg}`)],
    ...range(panel.commons).map(com => [`COM${com + firstCom}`, ...segs.map(seg => cells[[seg, com]]?.join("/") ?? blank)]),
  ];
}

export function settingsOf(panel) {
  let number = 0;
  const rows = rowsOf(panel).map(row => row.map(() => ++number).join(" "));
  return `bias ${panel.bias}\n${rows.length ? `rows ${rows.join(" / ")}\n` : ""}`;
}

export const turned = grid => grid[0].map((_, column) => grid.map(row => row[column]));
export const joined = (grid, separator) => grid.map(row => row.join(separator)).join("\n");

export function aligned(grid, pad = "padEnd") {
  const widths = turned(grid).map(column => Math.max(...column.map(cell => cell.length)) + 2);
  return joined(grid.map(row => row.map((cell, column) => cell[pad](widths[column]))), "");
}

const inTwo = grid => [grid.map(row => row.slice(0, 3)), grid.map(([label, , , ...rest]) => [label, ...rest])];
const withPins = grid => grid.map(([label, ...cells], row) => [label, row ? String(40 - row) : "PIN", ...cells]);
const numbered = ([heading, ...rows]) => [["SEG", ...heading.slice(1).map(cell => cell.slice(3))], ...rows];
const descending = ([heading, ...rows]) => [heading, ...rows.toReversed()];

export const LAYOUTS = {
  "spaces": panel => aligned(gridOf(panel)),
  "spaces with gaps, to the right": panel => aligned(gridOf(panel, { blank: "" }), "padStart"),
  "single spaces": panel => joined(numbered(gridOf(panel)), " "),
  "COM across, from 1, descending, in a comment": panel =>
    `/*\n${aligned(turned(descending(gridOf(panel, { firstCom: 1, blank: "" })))).replace(/^/gm, " * ")}\n */`,
  "COM across, with single spaces": panel => joined(turned(gridOf(panel)), " ").replace(/(COM|SEG)(?=\d)/g, "$1 "),
  "tabs, with pin numbers": panel => joined(withPins(gridOf(panel, { blank: "" })), "\t"),
  "spaces, with pin numbers": panel => aligned(withPins(gridOf(panel, { blank: "" }))),
  "commas, with a SEG column on the right": panel =>
    joined(turned(numbered(gridOf(panel, { blank: "" }))).map(([label, ...cells]) => [...cells, label]), ","),
  "semicolons in two blocks, from Windows": panel =>
    `A title\n${inTwo(gridOf(panel, { blank: "\u2014" })).map(block => joined(block, ";")).join("\n\n")}`.replaceAll("\n", "\r\n"),
  "Markdown, with the SEG line typed in below": panel => {
    const [heading, ...rows] = numbered(gridOf(panel, { blank: "\\" }));
    return `${joined([["Pin", ...heading.slice(1).map((_, pin) => pin + 1)], ...rows], " | ").replace(/.+/g, "| $& |")}\n${heading.join(" ")}`;
  },
};
