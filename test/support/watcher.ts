// A person at the mapper, who knows only the picture of the glass: where each part is drawn, and whether it is lit.
import { drawSvg } from "#board/draw/svg";

/** The mapper's chart of names, by where a part lies in its digit. */
const NAMES = {
  "M7 0L33 0": "a", "M40 6L40 32": "b", "M40 44L40 70": "c", "M7 76L33 76": "d", "M0 44L0 70": "e", "M0 6L0 32": "f",
  "M7 38L33 38": "g", "M7 38L16 38": "g1", "M24 38L33 38": "g2", "M7 9L14 30": "h", "M20 8L20 31": "i",
  "M33 9L26 30": "j", "M14 46L7 67": "k", "M20 45L20 68": "l", "M26 46L33 67": "m", "M-22 38L-10 38": "minus",
  "M7 0L16 0": "a1", "M24 0L33 0": "a2", "M7 76L16 76": "d1", "M24 76L33 76": "d2",
  76: "dp", 24: "colon", 52: "colon-lower",
};
const MARK = /^(dp|colon|minus)/;
const FRAME_MS = 500;
const PATIENCE = 400;

/** The digits in reading order, each with the parts that it has and those that are lit, and the lit icons. */
export function look(board) {
  const svg = drawSvg(board.profile.panel, board.visibleRam());
  const digits = [...svg.matchAll(/<g transform="translate\(\S+ (\d+)\).*?<\/g>/g)].map(([group, top]) => {
    const parts = [...group.matchAll(/ (?:d|cy)="([^"]+)"([^>]*)>/g)]
      .map(([, place, rest]) => ({ name: NAMES[place], isLit: !rest.includes("opacity") }));
    return { top, parts: parts.map(({ name }) => name), lit: parts.filter(part => part.isLit).map(({ name }) => name) };
  });
  const icons = [...svg.matchAll(/<text [^>]*stroke="none">([^<]*)</g)].map(([, name]) => name);
  const lit = [...digits.flatMap((digit, index) => digit.lit.map(name => `${index + 1}${name}`)), ...icons];
  return { digits, icons, lit };
}

/** Looks at each frame of what is playing. */
function watch(board, frames, see) {
  return Array.from({ length: frames }, () => (board.advance(FRAME_MS), see()));
}

function rowSizes({ digits }) {
  return [...new Set(digits.map(digit => digit.top))].map(top => digits.filter(digit => digit.top === top).length);
}

/** The digits are numbered, or all show one numeral. One that is blank is taken to be unable to. */
function readsAsCounting(board) {
  const glass = look(board);
  const shown = rowSizes(glass).map((_, row) => board.text(row)).join("");
  const matches = numeralAt => [...shown].every((character, index) => [" ", numeralAt(index)].includes(character));
  const isWhole = digit => [7, 14, 16].includes(digit.parts.filter(name => !MARK.test(name)).length);
  const isOddlyBlank = glass.digits.every(isWhole) && !shown.trim();
  return !isOddlyBlank && (matches(index => String((index + 1) % 10)) || matches(() => /\d/.exec(shown)?.[0]));
}

/** One of the named digits is lit, with the named mark, and nothing else is but what the question allows. */
function hasOwnMark({ digits, icons }, { 1: numbers, 2: mark, input: question }) {
  const isColonAlone = ({ lit }) => question.includes("light together") && lit.every(name => name.startsWith("colon"));
  const [digit, ...others] = digits.filter(each => each.lit.length && !isColonAlone(each));
  const marks = digit?.lit.filter(name => MARK.test(name)).sort().join();
  const shapes = { point: ["dp"], minus: ["minus"], colon: ["colon,colon-lower", "colon,dp"] }[mark];
  return !icons.length && !others.length && numbers.split(", ").includes(String(digits.indexOf(digit) + 1)) &&
    digit.lit.some(name => !MARK.test(name)) && shapes.includes(marks);
}

/**
 * Answers the mapper's prompts. A dot at a digit's foot looks like a point, and is named one. With `footIsColon` it is
 * named a colon's dot instead, where the one other dot is straight above it.
 */
export function watcherOf(board, { footIsColon = false } = {}) {
  const yes = holds => (holds ? "y" : "n");
  const nameOf = (part, { digits }) => {
    const parts = digits[parseInt(part) - 1]?.parts ?? [];
    const isFoot = footIsColon && parts.includes("colon") && !parts.includes("colon-lower");
    return part.replace(isFoot ? /colon-lower$|dp$/ : /colon-lower$/, "colon");
  };
  const answers: [RegExp, (glass, found) => string][] = [
    [/clearly lit/, ({ lit }) => yes(lit.length)],
    // The wrong bias shows as shadows, which the picture does not draw.
    [/bias/, () => yes(board.chip.settings.bias === board.profile.panel.bias)],
    [/How many digits/, glass => rowSizes(glass).join(" ") || "0"],
    [/Not found: (.*?)\. /, ({ lit }, [, parts]) => yes(parts.split(" ").every(part => !lit.includes(part)))],
    [/Fill in digit (.*) from/, ({ digits }, [, numbers]) => yes(numbers.split(", ").every(number =>
      digits[number - 1]?.parts.every(name => MARK.test(name) || digits[number - 1].lit.includes(name))))],
    [/What is lit/, glass => [...new Set(glass.lit.map(part => nameOf(part, glass)))].join(" ")],
    [/Is that what you see/, () => yes(watch(board, 14, () => readsAsCounting(board)).every(Boolean))],
    [/dots after digit (\d+)/, ({ digits }, [, number]) => yes(digits[number - 1].lit.length === 2)],
    [/One dot after digit (\d+)/, ({ lit }, [, number]) => yes(lit.includes(`${number}dp`))],
    [/fewer than (\d+) digits/, ({ digits }, [, count]) => yes(digits.length < count)],
    [/Digits? ([\d, ]+) (?:light|is lit).* with its (\w+)/, ({ digits }, found) =>
      yes(watch(board, digits.length * 2, () => look(board)).every(glass => hasOwnMark(glass, found)))],
    [/should be lit: (.*)\. Are/, ({ lit }, [, names]) => yes(String(lit.sort()) === String(names.split(", ").sort()))],
  ];
  let asked = 0;
  return prompt => {
    if (!/[?)] $/.test(prompt)) return undefined;
    if (++asked > PATIENCE) return "quit";
    const advice = /"(icon [^"]+)"\.\n.*$/.exec(prompt);
    if (advice) return advice[1];
    const question = prompt.split("\n").at(-1);
    const [pattern, answer] = answers.find(([each]) => each.test(question)) ?? [/^/, () => "quit"];
    return answer(look(board), pattern.exec(question));
  };
}
