// The questions that come once every position has an answer: what one position alone could not tell, and a test of all.
import type { Digit, Panel, Position } from "HT1621";
import { ICON, partsOf, positionOf } from "../config/labels";
import { missingSegments, segmentsOf } from "../draw/segments";
import type { Answers } from "./answers";
import { countingFrames, markFrames, onCommons, type Frame, type Picture } from "./pictures";
import type { Question } from "./question";
import { Doubt } from "./refusal";

/** A question that changes nothing if all is well. Otherwise `mend` changes the answers, or throws what to do. */
export interface Check extends Pick<Question, "picture" | "prompt"> {
  /** The answer that means all is well. */
  expects: boolean;
  mend(): void;
  /** Why the panel is wrong even so, for a check that cannot be passed. */
  doubt?: Doubt;
}

const MARKS = {
  dp: "its point: one dot, down at its foot on the right",
  colon: "its colon: two dots on its right, one above the other",
  minus: "its minus: a bar on its left",
};

const showing = (frame: Frame): Picture => ({ frames: [frame] });

/** A pattern has misled, so from here on every position is asked. False if none was filled in. */
function forgetGuesses(answers: Answers, { rows = [[]] }: Panel): boolean {
  if (!answers.forget((_, step) => !!step.guessed)) return false;
  rows.forEach((_, row) => answers.add({ declinedRow: row }));
  return true;
}

/** A glass may use one dot both as a point and as the foot of a colon. Seen by itself, it looks like only one of them. */
function sharedDotChecks(answers: Answers, { dp, colon = [] }: Digit, number: number): Check[] {
  const share = (dot: Position) => () => answers.relabel(String(dot), `${number}dp ${number}colon`);
  if (dp && colon.length === 1 && String(colon[0]) !== String(dp)) {
    const prompt = `Look at the dots after digit ${number}. Are just two lit, so that they make a colon? (y/n)`;
    return [{ picture: showing([dp, colon[0]]), prompt, expects: false, mend: share(dp) }];
  }
  const prompt = `One dot after digit ${number} is lit. Is it down at the digit's foot, where a point would be? (y/n)`;
  const dots = !dp && colon.length > 1 ? colon : [];
  return dots.map(dot => ({ picture: showing([dot]), prompt, expects: false, mend: share(dot) }));
}

/** A slip, or a glass that was dead for a moment, may have passed for a dark position or a dark COM. */
function darkChecks(answers: Answers, { commons }: Panel): Check[] {
  const [most] = answers.family.commons;
  const dark = Object.entries(answers.labels).filter(([, label]) => !label).map(([key]) => positionOf(key));
  const ofPositions: Check = {
    picture: showing(dark),
    prompt: "Every position that seemed unused is on. Is anything clearly lit? (y/n)",
    expects: false,
    mend: () => answers.forget(label => !label),
  };
  const ofCommons: Check = {
    picture: { ...showing(onCommons(commons, most)), drive: { bias: "1/3", commons: most } },
    prompt: "The commons that seemed unused are on. Is anything clearly lit? (y/n)",
    expects: false,
    mend: () => answers.withdraw("comLit"),
  };
  return [...commons < most ? [ofCommons] : [], ...dark.length ? [ofPositions] : []];
}

function digitCheck(answers: Answers, panel: Panel): Check {
  const blanks = panel.digits.some(digit => missingSegments(digit).length)
    ? " A digit stays blank for a numeral that it cannot show."
    : "";
  return {
    picture: { frames: countingFrames(panel.digits) },
    prompt: `The digits show 1, 2, 3, ... from the left, then all count from 0 to 9.${blanks} Is that what you see? (y/n)`,
    expects: true,
    mend() {
      if (!forgetGuesses(answers, panel)) throw new Doubt("Then a segment has the wrong name.");
    },
  };
}

/** Each kind of mark is named, since a point that was taken for a colon also lies beside its digit. */
function markChecks(answers: Answers, { digits }: Panel): Check[] {
  return Object.entries(MARKS).flatMap(([mark, words]) => {
    const positionsIn = (digit: Digit) => (mark === "colon" ? digit.colon ?? [] : [digit[mark as "dp" | "minus"] ?? []].filter(each => each.length));
    const marked = digits.filter(digit => positionsIn(digit).length);
    const numbers = marked.map(digit => digits.indexOf(digit) + 1).join(", ");
    const areTied = new Set(marked.map(digit => String(positionsIn(digit)))).size < marked.length;
    const check: Check = {
      picture: { frames: marked.flatMap(digit => markFrames(digit, positionsIn(digit))) },
      prompt: `${marked.length > 1 ? `Digits ${numbers} light in turn, each` : `Digit ${numbers} is lit,`} with ${words}.` +
        `${areTied ? " Colons that share a position light together." : ""} Is that right? (y/n)`,
      expects: true,
      mend: () => answers.forget(label => partsOf(label).some(part => !part.startsWith(ICON) && part.endsWith(mark))),
    };
    return marked.length ? [check] : [];
  });
}

function iconCheck({ icons = {} }: Panel): Check[] {
  const names = Object.keys(icons);
  const mend = () => {
    throw new Doubt("Then an icon has the wrong name.", names.length === 1 ? ICON + names[0] : undefined);
  };
  const prompt = `Only these icons should be lit: ${names.join(", ")}. Are they? (y/n)`;
  return names.length ? [{ picture: showing(Object.values(icons)), prompt, expects: true, mend }] : [];
}

/** This comes once nothing is lit that seemed unused. */
function reducedCheck(answers: Answers, panel: Panel, missing: string[]): Check {
  const picture = showing(onCommons(0, panel.commons));
  const empty = panel.digits.findIndex(digit => !segmentsOf(digit).some(segment => digit[segment]));
  const ofCount: Check = {
    picture,
    prompt: `No segment of digit ${empty + 1} was found. Everything is lit. Has the glass fewer than ${panel.digits.length} digits? (y/n)`,
    expects: false,
    mend: () => answers.withdraw("rows"),
    doubt: new Doubt(`Then a segment of digit ${empty + 1} has the wrong name, or a wire to the glass is broken.`),
  };
  const ofSegments: Check = {
    picture,
    prompt: `Not found: ${missing.join(" ")}. Everything is lit. Does the glass lack these? (y/n)`,
    expects: true,
    mend() {
      if (!forgetGuesses(answers, panel)) throw new Doubt("Then such a segment lit together with another, or got the wrong name.");
    },
  };
  return empty >= 0 ? ofCount : ofSegments;
}

export function closingChecks(answers: Answers, panel: Panel): Check[] {
  const missing = panel.digits.flatMap((digit, index) => missingSegments(digit).map(segment => `${index + 1}${segment}`));
  const ofDigits = panel.digits.length ? [digitCheck(answers, panel)] : [];
  return [
    ...missing.length
      ? [...darkChecks(answers, panel), reducedCheck(answers, panel, missing), ...ofDigits]
      : [...ofDigits, ...darkChecks(answers, panel)],
    ...panel.digits.flatMap((digit, index) => sharedDotChecks(answers, digit, index + 1)),
    ...markChecks(answers, panel),
    ...iconCheck(panel),
  ];
}
