import type { Bias, Panel } from "HT1621";
import {
  countDigits, digitsOf, MOST_DIGITS, panelOf, parseLabel, partsOf, positionOf, rowMembers,
} from "../config/labels";
import { LETTERING, missingSegments, STROKES } from "../draw/segments";
import { UserError } from "../host/errors";
import { describeStep, type Answers, type Step } from "./answers";
import { closingChecks } from "./closing";
import { guessRow } from "./pattern";
import { onCommons } from "./pictures";
import { isYes, type Question } from "./question";
import { clashOf } from "./refusal";
import { nextProbe } from "./search";

export const NAMING = `Now the positions. Count the digits from 1, left to right and row by row.

${LETTERING.map(line => `  ${line}`).join("\n")}

  3a  2dp  2colon   a segment, a point, a dot of a colon
  1b 1c             several segments of one digit, lit together
  2dp 2colon        a point that is also a colon's dot
  2colon 4colon     two colons that light together
  1minus            a sign to the left of a row
  battery1          any other word names an icon
  Enter             nothing lit
  done              nothing is left to find

"back" takes an answer back, and "quit" keeps your answers for next time.
"redo 3a" asks for one again, and so do "redo rows", "redo commons" and "redo bias".`;

/** What "redo" can name, beside a part. */
const SETTINGS = new Map<string, "rows" | "comLit" | "bias">([["rows", "rows"], ["commons", "comLit"], ["bias", "bias"]]);

/** All that an answer can change. */
interface Moment {
  steps: Step[];
  trial: Bias;
  passed?: { subject: string; count: number };
}

/** False for a label that was given for other rows, and cannot be one for these. */
function fits(label: string, rows: number[]): boolean {
  try {
    parseLabel(label, rows);
    return true;
  } catch {
    return false;
  }
}

/** Works out the next question from the answers so far, so resuming needs no other state. */
export class Interview {
  /** The bias on trial. */
  private trial: Bias = "1/3";
  /** How many of the closing checks a panel has passed. */
  private passed: Moment["passed"];
  /** How things stood before each answer of this run. */
  private readonly history: Moment[] = [];

  constructor(readonly answers: Answers) {}

  next(): Question {
    const { commons, bias } = this.answers;
    const rows = this.answers.latest("rows");
    if (commons === undefined) return this.askCommon();
    if (bias === undefined) return this.askBias(commons);
    if (rows === undefined) return this.askRows(bias, commons);
    const panel = panelOf(this.answers.labels, bias, commons, rows);
    const question = this.offerPattern(commons, rows) ?? this.askPosition(commons, rows) ?? this.check(panel);
    return { ...question, picture: { drive: { bias, commons }, ...question.picture } };
  }

  /** Takes an answer to a question, or one that any question allows. Returns the panel when that is done. */
  take(question: Question, answer: string): Panel | void {
    const before: Moment = { steps: this.answers.steps, trial: this.trial, passed: this.passed };
    if (/^back$/i.test(answer)) return this.back(before);
    const redo = /^redo +(.+)/i.exec(answer);
    const panel = redo ? this.redo(redo[1]) : question.take(answer);
    this.history.push(before);
    return panel;
  }

  /** An earlier run has left only its answers, whose last need not be the last thing done. So that one is named. */
  private back(now: Moment): void {
    const earlier = this.history.pop();
    const { steps, trial, passed } = earlier ?? { ...now, steps: now.steps.slice(0, -1) };
    this.answers.keep(steps);
    Object.assign(this, { trial, passed });
    if (!earlier && now.steps.length) throw new UserError(`Taken back: ${describeStep(now.steps[steps.length])}.`);
  }

  private redo(name: string): void {
    const setting = SETTINGS.get(name.toLowerCase());
    if (setting) return this.answers.withdraw(setting);
    const parts = partsOf(parseLabel(name, this.answers.latest("rows") ?? []));
    if (!this.answers.forget(label => parts.some(part => partsOf(label).includes(part)))) {
      throw new UserError(`No position is called ${name}.`);
    }
  }

  private askCommon(): Question {
    const [most] = this.answers.family.commons;
    const com = most - 1 - this.answers.steps.filter(step => step.comLit === false).length;
    return {
      help: "First, how many commons the glass has. Faint shadows do not count as lit.",
      picture: { frames: [onCommons(com, com + 1)], drive: { bias: "1/3", commons: most } },
      prompt: `COM ${com} is on. Is anything clearly lit? (y/n)`,
      take: answer => this.answers.add({ comLit: isYes(answer) }),
    };
  }

  private askBias(commons: number): Question {
    return {
      help: "Now the bias. The right one gives dark segments, and no shadow on the others.",
      picture: { frames: [onCommons(0, 1)], drive: { bias: this.trial, commons } },
      prompt: `This is ${this.trial} bias. Keep it? (y, or n to see the other)`,
      take: answer => {
        if (isYes(answer)) this.answers.add({ bias: this.trial });
        else this.trial = this.trial === "1/3" ? "1/2" : "1/3";
      },
    };
  }

  private askRows(bias: Bias, commons: number): Question {
    return {
      picture: { frames: [onCommons(0, commons)], drive: { bias, commons } },
      wants: "rows",
      prompt: 'Everything is lit. How many digits are in each row? A leading 1 counts as one. ("0" for none, ' +
        'or such as "6" or "4 4")',
      take: answer => {
        const rows = answer.split(/[ ,]+/).map(Number).filter(size => size !== 0);
        if (!/^\d[\d ,]*$/.test(answer) || countDigits(rows) > MOST_DIGITS) {
          throw new UserError(`Give a number for each row, ${MOST_DIGITS} digits at most in all.`);
        }
        this.answers.forget(label => !fits(label, rows));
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
      const known = numbers.flatMap(number => STROKES.map(name => digits[number - 1][name])).filter(position => position !== undefined);
      return {
        picture: { frames: [Object.keys(guesses).map(positionOf).concat(known)] },
        prompt: "The digits repeat a pattern. If it holds, just these digits are now lit, whole. " +
          `Fill in digit ${numbers.join(", ")} from it? (y/n)`,
        take: answer =>
          this.answers.add(isYes(answer) ? { labels: guesses, guessed: true, declinedRow: row } : { declinedRow: row }),
      };
    }
    return undefined;
  }

  private askPosition(commons: number, rows: number[]): Question | undefined {
    const { labels, steps } = this.answers;
    const open = onCommons(0, commons).map(String).filter(key => !(key in labels));
    if (!open.length) return undefined;
    const hasAllDigits = digitsOf(labels, countDigits(rows)).every(digit => !missingSegments(digit).length);
    const probe = nextProbe(open, steps, hasAllDigits);
    const markDark = (keys: string[]) => this.answers.add({ labels: Object.fromEntries(keys.map(key => [key, ""])) });
    const question = { help: NAMING, picture: { frames: [probe.map(positionOf)] } };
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
    if (clash) throw clash;
    if (clashOf(label, answers.labels)) {
      answers.forget((other, step) => !!step.guessed && parseInt(other) === parseInt(label));
    }
    answers.add({ labels: { [key]: label } });
  }

  /** The last check to pass gives the panel. Any change to the panel starts them again. */
  private check(panel: Panel): Question {
    const checks = closingChecks(this.answers, panel);
    const subject = JSON.stringify(panel);
    const index = this.passed?.subject === subject ? this.passed.count : 0;
    const check = checks[index];
    return {
      ...check,
      take: answer => {
        if (isYes(answer) !== check.expects) {
          check.mend();
          this.passed = undefined;
          return undefined;
        }
        if (check.doubt) throw check.doubt;
        this.passed = { subject, count: index + 1 };
        return index + 1 === checks.length ? panel : undefined;
      },
    };
  }
}
