// What the user has told the mapper, and the file that keeps it between runs.
import fs from "node:fs";
import type { Bias } from "HT1621";
import { Document } from "../config/document";
import { schemaChecker } from "../config/schema";
import { saveFile } from "../host/files";

/** By "SEG,COM": such as "3a", "1b 1c", "2dp 2colon" or "icon battery1", and "" where nothing lit. */
export type Labels = Record<string, string>;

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
  /** The glass really lacks the segments that were not found. */
  reduced?: boolean;
  /** The labels were filled in, not seen. */
  guessed?: boolean;
  /** The user wants no filling in of this row. */
  declinedRow?: number;
}

const checkSchema = schemaChecker<{ steps: Step[] }>("answers");

export class Answers {
  steps: Step[];

  constructor(readonly file: string) {
    this.steps = fs.existsSync(file) ? checkSchema(new Document(file)).steps : [];
  }

  get labels(): Labels {
    return Object.assign({}, ...this.steps.map(step => step.labels)) as Labels;
  }

  /** The COMs are tried from the highest down; two is the least that the chip drives. */
  get commons(): number | undefined {
    const dark = this.steps.filter(step => step.comLit === false).length;
    return dark === 2 || this.steps.some(step => step.comLit) ? 4 - dark : undefined;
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
      // What lit in a group, and what the glass lacks, may have been the very thing that is forgotten.
      if (step.litAmong || step.reduced) return [];
      if (!step.labels) return [step];
      const kept = Object.entries(step.labels).filter(([, label]) => !matches(label, step));
      return kept.length ? [{ ...step, labels: Object.fromEntries(kept) }] : [];
    }));
    return true;
  }

  keep(steps: Step[]): void {
    saveFile(this.file, `${JSON.stringify({ version: 2, steps })}\n`);
    this.steps = steps;
  }
}
