// The digits to click on. Each part is a button named as in the terminal, such as "3a".
import type { MapQuestion, MapState } from "../protocol.js";
import { make } from "./dom.js";

export type Mark = "open" | "guessed" | "seen";

export interface Sheet {
  question: MapQuestion;
  shapes: MapState["shapes"];
  /** How many segments a digit gets, unless those that are found say otherwise. */
  segmentCount: number;
  chosen: Set<string>;
  /** The colons of which the lower dot was the first to be clicked. */
  lowerFirst: Set<string>;
  onPick(part: string, mark: Mark, isAdding: boolean): void;
}

/** Each dot of a colon may have a position of its own, so each is a button. To the mapper both are "colon". */
export const LOWER_DOT = "colon-lower";
const MARKS = {
  dp: [[54, 76, 54, 76]], colon: [[54, 26, 54, 26]], [LOWER_DOT]: [[54, 50, 54, 50]],
  minus: [[-23, 38, -14, 38]],
};

function draw(tag: string, attributes: Record<string, string | number>, ...children: (Node | string)[]): SVGElement {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

function bar([x1, y1, x2, y2]: number[], width: number, kind: string): SVGElement {
  const degrees = (Math.atan2(y2 - y1, x2 - x1) * 180) / Math.PI;
  return draw("rect", {
    class: kind, x: -width / 2, y: -width / 2, rx: width / 2, width: Math.hypot(x2 - x1, y2 - y1) + width,
    height: width,
    transform: `translate(${x1} ${y1}) rotate(${degrees})`,
  });
}

/** The mapper's name for a part. */
export function nameOf(part: string): string {
  return part.replace(LOWER_DOT, "colon");
}

function markOf(part: string, { question: { seen, guessed }, lowerFirst }: Sheet): Mark {
  const name = nameOf(part);
  const isSecondDot = name.endsWith("colon") && (part !== name) !== lowerFirst.has(name);
  if (seen.filter(each => each === name).length > Number(isSecondDot)) return "seen";
  return guessed.includes(part) ? "guessed" : "open";
}

function drawDigit(number: number, isFirst: boolean, sheet: Sheet): SVGElement {
  const { question, shapes: { strokes, kinds } } = sheet;
  const names = question.seen.filter(part => parseInt(part) === number).map(part => part.replace(/^\d+/, ""));
  const possible = kinds.filter(kind => names.every(name => name in MARKS || kind.includes(name)));
  const segments = possible.find(kind => kind.length >= sheet.segmentCount) ?? possible.at(-1) ?? kinds[kinds.length - 1];
  const shapes = { ...Object.fromEntries(segments.map(name => [name, [strokes[name]]])), ...MARKS };

  const parts = Object.entries(shapes).filter(([name]) => isFirst || name !== "minus").map(([name, lines]) => {
    const part = number + name;
    const mark = markOf(part, sheet);
    const isThin = segments !== kinds[0] && !(name in MARKS);
    const button = draw(
      "g",
      { id: `part-${part}`, class: `part ${mark}`, role: "button", tabindex: 0, "aria-label": part },
      draw("title", {}, mark === "open" ? part : `${part}: ${mark === "guessed" ? "filled in" : "found"}`),
      bar(lines[0], isThin ? 7 : 14, "reach"),
      ...lines.map(line => bar(line, isThin ? 5 : 7, "shape")),
    );
    button.ariaPressed = String(sheet.chosen.has(part));
    button.onclick = event => sheet.onPick(part, mark, event.shiftKey);
    button.onkeydown = event => {
      if (event.key !== " " && event.key !== "Enter") return;
      event.preventDefault();
      sheet.onPick(part, mark, event.shiftKey);
    };
    return button;
  });
  const left = isFirst ? -30 : -8;
  const caption = draw("text", { x: 20, y: 96, "text-anchor": "middle" }, String(number));
  return draw(
    "svg",
    { viewBox: `${left} -8 ${62 - left} 108`, role: "group", "aria-label": `Digit ${number}` },
    ...parts,
    caption,
  );
}

/** An element for each row. */
export function drawSheet(sheet: Sheet): HTMLElement[] {
  let number = 0;
  return sheet.question.rows.map(size =>
    make("div", {}, ...Array.from({ length: size }, (_, place) => drawDigit(++number, place === 0, sheet))));
}
