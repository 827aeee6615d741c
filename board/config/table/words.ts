// What the words in a table's cells mean. Nothing that could move a point is guessed.
import { LETTERING, ONLY_WIDE, type Stroke } from "../../draw/segments";
import { PART } from "../labels";
import type { Entry } from "./grid";
import { Problem } from "./lines";

export interface Part {
  /** The digit's number, as the table counts. */
  digit: number;
  name: string;
}

const UNCLEAR_MARK = /^(?:(\d*)(p|col|dot|d\.p\.?)|(p|dp|d\.p\.?|col|colon|dot|[.:])(\d*))$/i;
/** The letters that other makers give the inner segments. */
const INNER_LETTER = /^(\d+)([h-u])$/i;

const OTHER_LETTERING = [
  "this digit has 14 or 16 segments in another lettering. Compare your maker's drawing with ours, and rename its cells:",
  "",
  ...LETTERING,
  "",
  "  Ours               g1 g2 h  i  j  k  l  m",
  "  Varitronix         G  K  H  I  J  N  M  L",
  "  ST, Silicon Labs   G  M  H  J  K  Q  P  N",
].join("\n");

/** The parts that a cell names. Undefined if it is an icon. */
export function partsIn({ text }: Entry): Part[] | undefined {
  const found = text.toLowerCase().split(/ *[/,] *| +/).map(word => PART.exec(word.replace(/^(\d+)\.$/, "$1dp").replace(/^(\d+):$/, "$1colon")));
  return found.every(each => each !== null) ? found.map(([, digit, name]) => ({ digit: Number(digit), name })) : undefined;
}

function markProblem({ text, line }: Entry): Problem | undefined {
  const [whole, before, first, second, after] = UNCLEAR_MARK.exec(text) ?? [];
  if (!whole) return undefined;
  const digit = before || after || "2";
  const [label, mark] = /col|:/i.test(first ?? second) ? ["colon", "colon"] : ["dp", "point"];
  return new Problem(`"${text}" does not say which digit it follows, so look at the glass. Write ${digit}${label} for the ` +
    `${mark} to the right of digit ${digit}, and likewise for another digit. If it is no ${mark}, write "icon ${text}".`, line);
}

function shorthandProblem(entry: Entry): Problem | undefined {
  const { text, line } = entry;
  const [, digit, letters] = /^(\d+)([a-g](?:[/,]?[a-g])+)$/i.exec(text) ?? [];
  const cure = letters && [...letters.toLowerCase().replace(/\W/g, "")].map(letter => digit + letter).join("/");
  if (cure) return new Problem(`"${text}" may be several segments. If so, write ${cure}. Otherwise write "icon ${text}".`, line);
  if (partsIn(entry) || /^icon /i.test(text) || !text.split("/").some(word => PART.test(word.trim().toLowerCase()))) return undefined;
  return new Problem(`"${text}" mixes a segment with something else. Keep only the segment, or write "icon ${text}".`, line);
}

/** What is unclear in the cells, each with its cure. */
export function wordProblems(entries: Entry[]): Problem[] {
  const parts = entries.flatMap(entry => partsIn(entry) ?? []);
  const has = (digit: number, name: string) => parts.some(part => part.digit === digit && part.name === name);
  const innerOf = (digit: number) => entries.filter(({ text }) => Number(INNER_LETTER.exec(text)?.[1]) === digit);
  const isForeign = (digit: number) =>
    innerOf(digit).length > 3 && (has(digit, "g") || innerOf(digit).some(entry => !partsIn(entry)));
  const foreign = entries.filter(({ text }) => INNER_LETTER.test(text) && isForeign(parseInt(text)));

  const strayProblem = (entry: Entry) => {
    const { digit } = partsIn(entry)?.find(part => ONLY_WIDE.includes(part.name as Stroke)) ?? {};
    if (digit === undefined || (!has(digit, "g") && [..."bcef"].some(name => has(digit, name)))) return undefined;
    return new Problem(`"${entry.text}" is no segment of a 7-segment digit. Write ${digit}dp if it is the point to the ` +
      `right of digit ${digit}, or "icon ${entry.text}".`, entry.line);
  };
  const backwards = entries.find(({ text }) => /^a\d+$/i.test(text) &&
    [..."bcdefg"].every(name => entries.some(other => other.text.toLowerCase() === name + text.slice(1))));
  return [
    ...backwards ? [new Problem(`"${backwards.text}" seems to be a segment. Put the digit's number first, as in 1a.`, backwards.line)] : [],
    ...entries.filter(entry => !foreign.includes(entry))
      .flatMap(entry => markProblem(entry) ?? shorthandProblem(entry) ?? strayProblem(entry) ?? []),
    ...foreign.slice(0, 1).map(({ text, line }) => new Problem(`"${text}": ${OTHER_LETTERING}`, line)),
  ];
}
