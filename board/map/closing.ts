// The questions that come once every position has an answer: what one position alone could not tell, and a test of all.
import type { Digit, Panel, Position } from "HT1621";
import { missingSegments, segmentsOf } from "../draw/segments";
import type { Answers } from "./answers";
import { ICON, positionOf } from "./labels";
import { countingFrames, markFrames, playing, showing } from "./pictures";
import { isYes, type Question } from "./question";
import { Doubt } from "./refusal";

/** A question that changes nothing if all is well. Otherwise `mend` changes the answers, or throws what to do. */
export interface Check extends Pick<Question, "show" | "prompt"> {
  /** The answer that means all is well. */
  expects: boolean;
  mend(): void;
}

const isMark = (label: string) => /^\d+(dp|colon|minus)/.test(label);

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
    return [{ show: showing([dp, colon[0]]), prompt, expects: false, mend: share(dp) }];
  }
  const prompt = `One dot after digit ${number} is lit. Is it down at the digit's foot, where a point would be? (y/n)`;
  const dots = !dp && colon.length > 1 ? colon : [];
  return dots.map(dot => ({ show: showing([dot]), prompt, expects: false, mend: share(dot) }));
}

/** A slip, or a glass that was dead for a moment, may have passed for a dark position or a dark COM. */
function darkChecks(answers: Answers, { commons }: Panel): Check[] {
  const dark = Object.entries(answers.labels).filter(([, label]) => !label).map(([key]) => positionOf(key));
  const ofPositions: Check = {
    show: showing(dark),
    prompt: "Every position that seemed unused is on. Is anything clearly lit? (y/n)",
    expects: false,
    mend: () => answers.forget(label => !label),
  };
  const ofCommons: Check = {
    show: `mapper.drive("1/3",4);mapper.show(new Uint8Array(32).fill(${15 & (15 << commons)}))`,
    prompt: "The commons that seemed unused are on. Is anything clearly lit? (y/n)",
    expects: false,
    mend: () => answers.keep(answers.steps.filter(step => step.comLit === undefined)),
  };
  return [...commons < 4 ? [ofCommons] : [], ...dark.length ? [ofPositions] : []];
}

function digitCheck(answers: Answers, panel: Panel): Check {
  const blanks = panel.digits.some(digit => missingSegments(digit).length)
    ? " A digit stays blank for a numeral that it cannot show."
    : "";
  return {
    show: playing(countingFrames(panel)),
    prompt: `The digits show 1, 2, 3, ... from the left, then all count from 0 to 9.${blanks} Is that what you see? (y/n)`,
    expects: true,
    mend() {
      if (!forgetGuesses(answers, panel)) throw new Doubt("Then a segment has the wrong name.");
    },
  };
}

function markCheck(answers: Answers, panel: Panel): Check[] {
  const frames = markFrames(panel);
  const prompt = "Digits light in turn, each with a point or a whole colon just after it, or a minus just before it. " +
    "Is every mark beside its digit? (y/n)";
  return frames.length ? [{ show: playing(frames), prompt, expects: true, mend: () => answers.forget(isMark) }] : [];
}

function iconCheck({ icons = {} }: Panel): Check[] {
  const names = Object.keys(icons);
  const mend = () => {
    throw new Doubt("Then an icon has the wrong name.", names.length === 1 ? ICON + names[0] : undefined);
  };
  const prompt = `Only these icons should be lit: ${names.join(", ")}. Are they? (y/n)`;
  return names.length ? [{ show: showing(Object.values(icons)), prompt, expects: true, mend }] : [];
}

export function closingChecks(answers: Answers, panel: Panel): Check[] {
  return [
    ...panel.digits.length ? [digitCheck(answers, panel)] : [],
    ...darkChecks(answers, panel),
    ...panel.digits.flatMap((digit, index) => sharedDotChecks(answers, digit, index + 1)),
    ...markCheck(answers, panel),
    ...iconCheck(panel),
  ];
}

/** Undefined unless a digit lacks segments, and the user has not yet said that it should. */
export function confirmReduced(answers: Answers, panel: Panel): Question | undefined {
  const missing = panel.digits.flatMap((digit, index) => missingSegments(digit).map(segment => `${index + 1}${segment}`));
  if (!missing.length || answers.latest("reduced")) return undefined;
  return {
    show: "mapper.all()",
    prompt: `Not found: ${missing.join(" ")}. Everything is lit. Does the glass lack these? (y, or n to look again)`,
    take(answer) {
      const empty = panel.digits.findIndex(digit => !segmentsOf(digit).some(segment => digit[segment]));
      if (!isYes(answer)) {
        const hadGuesses = forgetGuesses(answers, panel);
        if (!answers.forget(label => !label) && !hadGuesses) throw new Doubt("No position was dark.");
      } else if (empty >= 0) {
        throw new Doubt(`Digit ${empty + 1} has no segment at all, so it cannot lack only those.`);
      } else {
        answers.add({ reduced: true });
      }
    },
  };
}
