import type { Bias, Panel } from "HT1621";
import { missingSegments, segmentsOf } from "../draw/segments";
import { UserError } from "../host/errors";
import type { Answers } from "./answers";
import { clashOf, countDigits, digitsOf, panelOf, parseLabel, partsOf, positionOf, rowMembers } from "./labels";
import { guessRow } from "./pattern";
import { countingFrames, ramOf } from "./pictures";
import { nextProbe } from "./search";

export interface Question {
  /** Said once, before the first question that has it. */
  help?: string;
  /** Code that puts the question on the glass. */
  show: string;
  prompt: string;
  /** What it asks for, if not a yes or a no: the sizes of the rows, or the name of one position. */
  wants?: "rows" | "name";
  /** Records an answer, or throws why it is none. Returns the panel when that is done. */
  take(answer: string): Panel | void;
}

const MAX_DIGITS = 24;

export const NAMING = `Now the positions. Count the digits from 1, left to right and row by row.

     a          a          3a  2dp  2colon   a segment, a point, a dot of a colon
   f   b    f h i j b      1b 1c             several segments of one digit, lit together
     g        g1 g2        2dp 2colon        a point that is also a colon's dot
   e   c    e k l m c      1minus            a sign to the left of a row
     d  dp      d  dp      battery1          any other word names an icon
                           Enter             nothing lit
                           done              nothing is left to find

"back" takes an answer back, "redo 3a" asks for one again, and "quit" keeps your answers for next time.`;

function isYes(answer: string): boolean {
  if (!/^(y|yes|n|no)$/i.test(answer)) throw new UserError("Answer y or n.");
  return /^y/i.test(answer);
}

/** Works out the next question from the answers so far, so going back and resuming need no other state. */
export class Interview {
  /** The bias on trial. */
  private trial: Bias = "1/3";

  constructor(private readonly answers: Answers) {}

  next(): Question {
    const { commons } = this.answers;
    const [bias, rows] = [this.answers.latest("bias"), this.answers.latest("rows")];
    if (commons === undefined) return this.askCommon();
    if (bias === undefined) return this.askBias(commons);
    if (rows === undefined) return this.askRows(bias, commons);
    const question = this.offerPattern(commons, rows) ?? this.askPosition(commons, rows) ??
      this.finish(panelOf(this.answers.labels, bias, commons, rows));
    return { ...question, show: `mapper.drive("${bias}",${commons});${question.show}` };
  }

  /** Takes the answers that any question allows. False if this is none of them. */
  navigate(answer: string): boolean {
    const redo = /^redo +(.+)/i.exec(answer);
    if (redo) {
      const parts = partsOf(parseLabel(redo[1], this.answers.latest("rows") ?? []));
      if (!this.answers.forget(label => parts.some(part => partsOf(label).includes(part)))) {
        throw new UserError(`No position is called ${redo[1]}.`);
      }
    } else if (/^back$/i.test(answer)) {
      this.answers.back();
    } else {
      return false;
    }
    return true;
  }

  private askCommon(): Question {
    const com = 3 - this.answers.steps.length;
    return {
      help: "First, how many commons the glass has. Faint shadows do not count as lit.",
      show: `mapper.drive("1/3",4);mapper.common(${com})`,
      prompt: `COM ${com} is on. Is anything clearly lit? (y/n)`,
      take: answer => this.answers.add({ comLit: isYes(answer) }),
    };
  }

  private askBias(commons: number): Question {
    return {
      help: "Now the bias. The right one gives dark segments, and no shadow on the others.",
      show: `mapper.drive("${this.trial}",${commons});mapper.common(0)`,
      prompt: `This is ${this.trial} bias. Keep it? (y, or n to see the other)`,
      take: answer => {
        if (isYes(answer)) this.answers.add({ bias: this.trial });
        else this.trial = this.trial === "1/3" ? "1/2" : "1/3";
      },
    };
  }

  private askRows(bias: Bias, commons: number): Question {
    return {
      show: `mapper.drive("${bias}",${commons});mapper.all()`,
      wants: "rows",
      prompt: 'Everything is lit. How many digits are in each row? A leading 1 counts as one. ("0" for none, ' +
        'or such as "6" or "4 4")',
      take: answer => {
        const rows = answer.split(/[ ,]+/).map(Number).filter(size => size !== 0);
        if (!/^\d[\d ,]*$/.test(answer) || countDigits(rows) > MAX_DIGITS) {
          throw new UserError(`Give a number for each row, ${MAX_DIGITS} digits at most in all.`);
        }
        this.answers.add({ rows });
      },
    };
  }

  private offerPattern(commons: number, rows: number[]): Question | undefined {
    const { labels, steps } = this.answers;
    const digits = digitsOf(labels, countDigits(rows));
    for (const [row, members] of rowMembers(rows).entries()) {
      const guesses = steps.some(step => step.declinedRow === row) ? {} : guessRow(members, digits, labels, commons);
      const numbers = [...new Set(Object.values(guesses).map(label => parseInt(label)))];
      if (!numbers.length) continue;
      return {
        show: "",
        prompt: `The digits repeat a pattern. Fill in digit ${numbers.join(", ")} from it? (y/n)`,
        take: answer =>
          this.answers.add(isYes(answer) ? { labels: guesses, guessed: true, declinedRow: row } : { declinedRow: row }),
      };
    }
    return undefined;
  }

  private askPosition(commons: number, rows: number[]): Question | undefined {
    const { labels, steps } = this.answers;
    const open = Array.from({ length: 32 * commons }, (_, index) => `${Math.floor(index / commons)},${index % commons}`)
      .filter(key => !(key in labels));
    if (!open.length) return undefined;
    const hasAllDigits = digitsOf(labels, countDigits(rows)).every(digit => !missingSegments(digit).length);
    const probe = nextProbe(open, steps, hasAllDigits);
    const markDark = (keys: string[]) => this.answers.add({ labels: Object.fromEntries(keys.map(key => [key, ""])) });
    const question = { help: NAMING, show: `mapper.show([${ramOf(probe.map(positionOf)).join()}])` };
    if (probe.length === 1) {
      return {
        ...question,
        wants: "name",
        prompt: `SEG ${probe[0].replace(",", ", COM ")} (${open.length} left). What is lit?`,
        take: answer => {
          if (/^done$/i.test(answer)) return markDark(open);
          this.takeLabel(probe[0], parseLabel(answer, rows));
        },
      };
    }
    const isOffer = hasAllDigits && probe.length === open.length;
    return {
      ...question,
      prompt: isOffer
        ? `Every digit is found, and all ${open.length} other positions are on. Is anything clearly lit? (y, ` +
          `or n to finish)`
        : `${probe.length} positions are on (${open.length} left). Is anything clearly lit? (y/n)`,
      take: answer => {
        if (/^done$/i.test(answer)) markDark(open);
        else if (answer && isYes(answer)) this.answers.add({ litAmong: probe });
        else markDark(probe);
      },
    };
  }

  /**
   * What the user sees outranks what was guessed. One wrong guess puts the rest of its digit in doubt, so that is asked
   * too.
   */
  private takeLabel(key: string, label: string): void {
    const { answers } = this;
    const isGuess = (other: string) =>
      answers.steps.some(step => step.guessed && Object.values(step.labels ?? {}).includes(other));
    const seen = Object.fromEntries(Object.entries(answers.labels).filter(([, other]) => !isGuess(other)));
    const clash = clashOf(label, seen);
    if (clash) throw new UserError(clash);
    if (clashOf(label, answers.labels)) {
      answers.forget((other, step) => !!step.guessed && parseInt(other) === parseInt(label));
    }
    answers.add({ labels: { [key]: label } });
  }

  private confirmReduced(panel: Panel, missing: string[]): Question {
    return {
      show: "mapper.all()",
      prompt: `Not found: ${missing.join(" ")}. Everything is lit. Does the glass lack these? (y, or n to look again)`,
      take: answer => {
        const empty = panel.digits.findIndex(digit => !segmentsOf(digit).some(segment => digit[segment]));
        if (!isYes(answer)) return this.lookAgain(panel);
        if (empty >= 0) {
          throw new UserError(
            `Digit ${empty + 1} has no segment at all. Answer n to look again, or use "back" or "redo".`,
          );
        }
        this.answers.add({ reduced: true });
      },
    };
  }

  private lookAgain(panel: Panel): void {
    const hadGuesses = this.answers.forget((_, step) => !!step.guessed);
    if (hadGuesses) this.declineAll(panel);
    if (!this.answers.forget(label => !label) && !hadGuesses) {
      throw new UserError('No position was dark. "redo 3a" asks for one again.');
    }
  }

  private finish(panel: Panel): Question {
    const missing = panel.digits.flatMap((digit, index) =>
      missingSegments(digit).map(segment => `${index + 1}${segment}`));
    if (missing.length && !this.answers.latest("reduced")) return this.confirmReduced(panel, missing);
    const blanks = missing.length ? " A digit stays blank for a numeral that it cannot show." : "";
    return {
      show: `mapper.play(${JSON.stringify(countingFrames(panel))})`,
      prompt: panel.digits.length
        ? `The digits show 1, 2, 3, ... from the left, then all count from 0 to 9.${blanks} Is that what you see? (y/n)`
        : "Every icon that you named is lit. Is that what you see? (y/n)",
      take: answer => {
        if (isYes(answer)) return panel;
        if (this.answers.forget((_, step) => !!step.guessed)) return this.declineAll(panel);
        throw new UserError('Name each segment that looks wrong, as in "redo 3a", and it is asked again.');
      },
    };
  }

  /** A pattern has misled, so from here on every position is asked. */
  private declineAll(panel: Panel): void {
    for (let row = 0; row < (panel.rows?.length ?? 1); row++) this.answers.add({ declinedRow: row });
  }
}
