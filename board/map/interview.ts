import type { Bias, Panel } from "HT1621";
import { panelLiteral } from "../build/literal";
import { UserError } from "../errors";
import type { Answers } from "./answers";
import { checkIsNew, countDigits, digitsOf, missingSegments, panelOf, parseLabel, rowMembers } from "./labels";
import { guessRow } from "./pattern";

export interface Question {
  /** Said once, before the first question that has it. */
  help?: string;
  /** Code that puts the question on the glass. */
  show: string;
  prompt: string;
  /** Records an answer, or throws why it is none. Returns the panel when that is done. */
  take(answer: string): Panel | void;
}

const MAX_DIGITS = 18;

const NAMING = `One position lights at a time. Count the digits from 1, left to right and row by row.

     a          a          3a  2dp  2colon   a segment, a point, a dot of a colon
   f   b    f h i j b      2dp 2colon        a point that is also a colon's dot
     g        g1 g2        battery1          any other word names an icon
   e   c    e k l m c      Enter             nothing lit
     d  dp      d  dp      done              nothing is left to find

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
    const question = this.offerPattern(commons, rows) ?? this.askPosition(commons, rows) ?? this.finish(panelOf(this.answers.labels, bias, commons, rows));
    return { ...question, show: `mapper.drive("${bias}",${commons});${question.show}` };
  }

  /** Takes the answers that any question allows. False if this is none of them. */
  navigate(answer: string): boolean {
    const redo = /^redo +(.+)/i.exec(answer);
    if (redo) {
      const label = parseLabel(redo[1], MAX_DIGITS);
      if (!this.answers.forget(each => each === label)) throw new UserError(`No position is called ${redo[1]}.`);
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
      prompt: 'Everything is lit. How many digits are in each row? (such as "6" or "4 4")',
      take: answer => {
        const rows = answer.split(/[ ,]+/).map(Number).filter(size => size !== 0);
        if (!/^\d[\d ,]*$/.test(answer) || countDigits(rows) > MAX_DIGITS) throw new UserError(`Give a number for each row, ${MAX_DIGITS} digits at most in all.`);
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
        take: answer => this.answers.add(isYes(answer) ? { labels: guesses, guessed: true, declinedRow: row } : { declinedRow: row }),
      };
    }
    return undefined;
  }

  private askPosition(commons: number, rows: number[]): Question | undefined {
    const { labels } = this.answers;
    const open = Array.from({ length: 32 * commons }, (_, index) => `${Math.floor(index / commons)},${index % commons}`).filter(key => !(key in labels));
    if (!open.length) return undefined;
    return {
      help: NAMING,
      show: `mapper.light(${open[0]})`,
      prompt: `SEG ${open[0].replace(",", ", COM ")} (${open.length} left). What is lit?`,
      take: answer => {
        if (/^done$/i.test(answer)) return this.answers.add({ labels: Object.fromEntries(open.map(key => [key, ""])) });
        const label = parseLabel(answer, countDigits(rows));
        checkIsNew(label, labels);
        this.answers.add({ labels: { [open[0]]: label } });
      },
    };
  }

  private finish(panel: Panel): Question {
    const missing = panel.digits.flatMap((digit, index) => missingSegments(digit).map(segment => `${index + 1}${segment}`));
    if (missing.length) {
      return {
        show: "mapper.all()",
        prompt: `Not found yet: ${missing.join(" ")}. Try the dark positions again? (y, or back, redo, quit)`,
        take: answer => {
          if (!isYes(answer) || !this.answers.forget(label => !label)) throw new UserError('A digit needs all its segments. "redo 3a" asks for a position again.');
        },
      };
    }
    return {
      show: `mapper.count(${panelLiteral({ ...panel, rows: undefined })})`,
      prompt: "The digits show 1, 2, 3, ... from the left, then all count from 0 to 9. Is that what you see? (y/n)",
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
