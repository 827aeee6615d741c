import type { Digit, Panel, Position, Segment } from "HT1621";
import { printable } from "../host/errors";
import { isLit, readRows, rowsOf } from "./read";
import { familyOf } from "./shapes";

const CELL = { width: 64, height: 100 };
const MARGIN = 20;
const MINUS_WIDTH = 24;
const LABEL = { character: 8.5, gap: 12, height: 22 };

/** The ends of each stroke, in a digit of 40 by 76. */
export const STROKES: Record<Exclude<Segment, "dp">, [number, number, number, number]> = {
  a: [7, 0, 33, 0], b: [40, 6, 40, 32], c: [40, 44, 40, 70], d: [7, 76, 33, 76], e: [0, 44, 0, 70], f: [0, 6, 0, 32],
  g: [7, 38, 33, 38], g1: [7, 38, 16, 38], g2: [24, 38, 33, 38],
  h: [7, 9, 14, 30], i: [20, 8, 20, 31], j: [33, 9, 26, 30], k: [14, 46, 7, 67], l: [20, 45, 20, 68],
  m: [26, 46, 33, 67],
};

function escaped(text: string): string {
  return printable(text).replace(
    /[&<>"'\uFFFE\uFFFF]/g, character => (character > "~" ? "\uFFFD" : `&#${character.charCodeAt(0)};`),
  );
}

/** A picture of a panel whose chip holds `ram`. `captions` go under its digits, by their index. */
export function drawSvg(panel: Panel, ram: ArrayLike<number>, captions: string[] = []): string {
  const shade = (position: Position | undefined) => (isLit(ram, position) ? "" : ' opacity=".08"');
  const dot = (y: number, position: Position | undefined) =>
    `<circle cx="51" cy="${y}" r="4" stroke="none"${shade(position)}/>`;

  const rowHeight = CELL.height + (captions.length ? LABEL.height : 0);

  function drawDigit(digit: Digit, x: number, y: number): string {
    const strokes = Object.entries(STROKES)
      .filter(([segment]) => digit[segment as Segment])
      .map(([segment, [x1, y1, x2, y2]]) => `<path d="M${x1} ${y1}L${x2} ${y2}"${shade(digit[segment as Segment])}/>`);
    if (digit.minus) strokes.push(`<path d="M-22 38L-10 38"${shade(digit.minus)}/>`);
    if (digit.dp) strokes.push(dot(76, digit.dp));
    if (digit.colon?.length) {
      strokes.push(dot(24, digit.colon.at(-1)));
      if (String(digit.colon[0]) !== String(digit.dp)) strokes.push(dot(52, digit.colon[0]));
    }
    const caption = captions.at(panel.digits.indexOf(digit));
    if (caption) {
      strokes.push(`<text x="24" y="100" text-anchor="middle" font-size="18" stroke="none">${escaped(caption)}</text>`);
    }
    return `<g transform="translate(${x} ${y}) skewX(-5)" ` +
      `stroke-width="${familyOf(digit) === "seven" ? 7 : 4.5}">${strokes.join("")}</g>`;
  }

  const rows = rowsOf(panel);
  const icons = Object.entries(panel.icons ?? {});
  const inner = Math.max(
    160,
    ...rows.map(row => row.length * CELL.width + (row[0].minus ? MINUS_WIDTH : 0)),
    ...icons.map(([name]) => name.length * LABEL.character),
  );
  const digits = rows.flatMap((row, r) => row.map((digit, cell) =>
    drawDigit(digit, MARGIN + 10 + inner - (row.length - cell) * CELL.width, MARGIN + r * rowHeight)));
  let x = inner;
  let y = rows.length * rowHeight;
  const labels = icons.map(([name, position], index) => {
    if (!index || x + name.length * LABEL.character > inner) [x, y] = [0, y + LABEL.height];
    const label = `<text x="${MARGIN + x}" y="${y}" stroke="none"${shade(position)}>${escaped(name)}</text>`;
    x += name.length * LABEL.character + LABEL.gap;
    return label;
  });
  const [width, height] = [inner + 2 * MARGIN, y + MARGIN - 4];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" ` +
    `role="img">`,
    `<title>${escaped(`${panel.name ?? "Panel"}, showing ${readRows(panel, ram).join(" / ").trim()}`)}</title>`,
    `<rect width="${width}" height="${height}" rx="10" fill="#c3cfb4"/>`,
    '<g fill="#1c241c" stroke="#1c241c" stroke-linecap="round" font-family="monospace" font-size="14" ' +
    'font-weight="bold">',
    ...digits,
    ...labels,
    "</g>",
    "</svg>",
    "",
  ].join("\n");
}
