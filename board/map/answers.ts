// What the user has told the mapper, and the file that keeps it between runs.
import fs from "node:fs";
import type { Bias } from "HT1621";
import { Document } from "../config/document";
import { FAMILIES } from "../families";
import { positionOf, type Labels } from "../config/labels";
import { schemaChecker } from "../config/schema";
import { UserError } from "../host/errors";
import { saveFile } from "../host/files";

/** One answer. */
export interface Step {
  /** Whether anything lit on the highest COM not yet tried. */
  comLit?: boolean;
  bias?: Bias;
  /** How many digits each row has. */
  rows?: number[];
  labels?: Labels;
  /** Something lit when these positions were on together. */
  litAmong?: string[];
  /** The labels were filled in, not seen. */
  guessed?: boolean;
  /** The user wants no filling in of this row. */
  declinedRow?: number;
}

export function describeStep({ comLit, bias, rows, labels = {}, guessed, litAmong }: Step): string {
  const [[key, label] = [], ...others] = Object.entries(labels);
  if (comLit !== undefined) return "the last answer about the commons";
  if (bias ?? rows) return `the ${bias ? "bias" : "rows"}`;
  if (guessed) return "the digits that were filled in";
  if (key && !others.length) return `${label || "nothing lit"}, at SEG ${key.replace(",", ", COM ")}`;
  return key ?? litAmong ? "the last answer about a group of positions" : "the answer about filling digits in";
}

const checkSchema = schemaChecker<{ family?: string; steps: Step[] }>("answers");

export class Answers {
  steps: Step[];

  constructor(readonly file: string, readonly family = FAMILIES[0]) {
    const kept = fs.existsSync(file) ? checkSchema(new Document(file)) : { steps: [] };
    const { family: keptFor = FAMILIES[0].name, steps }: { family?: string; steps: Step[] } = kept;
    if (steps.length && keptFor !== family.name) {
      throw new UserError(`${file} has answers for an ${keptFor}. Go on with --model ${keptFor}, or remove it to start afresh.`);
    }
    this.steps = steps;
  }

  /** Those on a COM that the glass has since been said to lack are left out. */
  get labels(): Labels {
    const all = this.steps.flatMap(step => Object.entries(step.labels ?? {}));
    return Object.fromEntries(all.filter(([key]) => positionOf(key)[1] < (this.commons ?? Infinity)));
  }

  /** The COMs are tried from the highest down, until one is lit or the chip can drive no fewer. */
  get commons(): number | undefined {
    const [count, ...fewer] = this.family.commons.slice(this.steps.filter(step => step.comLit === false).length);
    return !fewer.length || this.steps.some(step => step.comLit) ? count : undefined;
  }

  get bias(): Bias | undefined {
    const { biases } = this.family;
    return biases.length > 1 ? this.latest("bias") : biases[0];
  }

  latest<Key extends keyof Step>(key: Key): Step[Key] {
    return this.steps.findLast(step => step[key] !== undefined)?.[key];
  }

  add(step: Step): void {
    this.keep([...this.steps, step]);
  }

  /** Changes a label in the answer that gave it. */
  relabel(key: string, label: string): void {
    this.keep(this.steps.map(step => (step.labels?.[key] ? { ...step, labels: { ...step.labels, [key]: label } } : step)));
  }

  /** Forgets the labels that `matches` picks, so that their positions are asked again. False if there are none. */
  forget(matches: (label: string, step: Step) => boolean): boolean {
    if (!this.steps.some(step => Object.values(step.labels ?? {}).some(label => matches(label, step)))) return false;
    this.keep(this.steps.flatMap(step => {
      // What lit in a group may have been the very thing that is forgotten.
      if (step.litAmong) return [];
      if (!step.labels) return [step];
      const kept = Object.entries(step.labels).filter(([, label]) => !matches(label, step));
      return kept.length ? [{ ...step, labels: Object.fromEntries(kept) }] : [];
    }));
    return true;
  }

  /** Forgets the answers about the commons, the bias or the rows, so that they are asked again. */
  withdraw(key: "comLit" | "bias" | "rows"): void {
    this.keep(this.steps.filter(step => step[key] === undefined));
  }

  keep(steps: Step[]): void {
    saveFile(this.file, `${JSON.stringify({ version: 3, family: this.family.name, steps })}\n`);
    this.steps = steps;
  }
}
