import type { Digit, Panel, Position } from "HT1621";
import { printable } from "../host/errors";
import { isLit, readRows, rowsOf } from "./read";
import { isWide, SEGMENTS, STROKES } from "./segments";

const CELL = { width: 64, height: 100 };
const MARGIN = 20;
const LABELLED_SCALE = 3;
const MINUS_WIDTH = 24;
const LABEL = { character: 8.5, gap: 12, height: 22 };

function escaped(text: string): string {
  return printable(text).replace(
    /[&<>"'\uFFFE\uFFFF]/g, character => (character > "~" ? "\uFFFD" : `&#${character.charCodeAt(0)};`),
  );
}

/** The position of each part of a digit, written over it as "SEG,COM". */
function positionTags(digit: Digit): string[] {
  const tag = (x: number, y: number, position?: Position) => (position
    ? [`<text x="${x}" y="${y + 1.6}" text-anchor="middle" font-size="4.5" stroke="none">${position.join()}</text>`]
    : []);
  const { colon = [] } = digit;
  return [
    ...STROKES.flatMap(name => {
      const [x1, y1, x2, y2] = SEGMENTS[name].ends;
      // The inner segments lie close together, so their tags are staggered.
      const along = "hjkm".includes(name) ? Number(y1 > 38) * 0.7 + 0.15 : 0.5;
      return tag(x1 + (x2 - x1) * along, y1 + (y2 - y1) * along, digit[name]);
    }),
    ...tag(-16, 38, digit.minus), ...tag(51, 76, digit.dp), ...tag(51, 24, colon.at(-1)),
    ...String(colon[0]) === String(digit.dp) ? [] : tag(51, 52, colon.at(0)),
  ];
}

/**
 * A picture of a panel whose chip holds `ram`. `captions` go under its digits, by their index. With `labels` it is
 * larger and faint, and each part has its SEG and COM written on it.
 */
export function drawSvg(panel: Panel, ram: ArrayLike<number>, captions: string[] = [], { labels = false } = {}): string {
  const shade = (position: Position | undefined) => {
    if (labels) return ` opacity="${isLit(ram, position) ? ".22" : ".08"}"`;
    return isLit(ram, position) ? "" : ' opacity=".08"';
  };
  const dot = (y: number, position: Position | undefined) =>
    `<circle cx="51" cy="${y}" r="4" stroke="none"${shade(position)}/>`;

  const rowHeight = CELL.height + (captions.length ? LABEL.height : 0);

  function drawDigit(digit: Digit, x: number, y: number): string {
    const strokes = STROKES.filter(name => digit[name]).map(name => {
      const [x1, y1, x2, y2] = SEGMENTS[name].ends;
      return `<path d="M${x1} ${y1}L${x2} ${y2}"${shade(digit[name])}/>`;
    });
    if (digit.minus) strokes.push(`<path d="M-22 38L-10 38"${shade(digit.minus)}/>`);
    if (digit.dp) strokes.push(dot(76, digit.dp));
    if (digit.colon?.length) {
      strokes.push(dot(24, digit.colon.at(-1)));
      if (String(digit.colon[0]) !== String(digit.dp)) strokes.push(dot(52, digit.colon[0]));
    }
    if (labels) strokes.push(...positionTags(digit));
    const caption = captions.at(panel.digits.indexOf(digit));
    if (caption) {
      strokes.push(`<text x="24" y="100" text-anchor="middle" font-size="18" stroke="none">${escaped(caption)}</text>`);
    }
    return `<g transform="translate(${x} ${y}) skewX(-5)" ` +
      `stroke-width="${isWide(digit) ? 4.5 : 7}">${strokes.join("")}</g>`;
  }

  const rows = rowsOf(panel);
  const icons = Object.entries(panel.icons ?? {}).map(([name, position]) => [labels ? `${name}=${position.join()}` : name, position] as const);
  const inner = Math.max(
    160,
    ...rows.map(row => row.length * CELL.width + (row[0].minus ? MINUS_WIDTH : 0)),
    ...icons.map(([name]) => name.length * LABEL.character),
  );
  const digits = rows.flatMap((row, r) => row.map((digit, cell) =>
    drawDigit(digit, MARGIN + 10 + inner - (row.length - cell) * CELL.width, MARGIN + r * rowHeight)));
  let x = inner;
  let y = rows.length * rowHeight;
  const names = icons.map(([name, position], index) => {
    if (!index || x + name.length * LABEL.character > inner) [x, y] = [0, y + LABEL.height];
    const label = `<text x="${MARGIN + x}" y="${y}" stroke="none"${labels ? "" : shade(position)}>${escaped(name)}</text>`;
    x += name.length * LABEL.character + LABEL.gap;
    return label;
  });
  const [width, height] = [inner + 2 * MARGIN, y + MARGIN - 4];
  const scale = labels ? LABELLED_SCALE : 1;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${scale * width}" height="${scale * height}" viewBox="0 0 ${width} ${height}" ` +
    `role="img">`,
    `<title>${escaped(`${panel.name ?? "Panel"}, showing ${readRows(panel, ram).join(" / ").trim()}`)}</title>`,
    `<rect width="${width}" height="${height}" rx="10" fill="#c3cfb4"/>`,
    '<g fill="#1c241c" stroke="#1c241c" stroke-linecap="round" font-family="monospace" font-size="14" ' +
    'font-weight="bold">',
    ...digits,
    ...names,
    "</g>",
    "</svg>",
    "",
  ].join("\n");
}
