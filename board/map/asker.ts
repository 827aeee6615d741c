import type { Panel } from "HT1621";
import type { Answers } from "./answers";
import type { Question } from "./question";

/** Whatever puts the mapper's questions to the user. Every answer is text, as it would be typed. */
export interface Asker {
  /** `refusal` says why the last answer was not taken. */
  ask(question: Question, refusal?: Error): Promise<string>;
  /** `words` say where the panel, or else the answers, were saved. */
  end(words: string, panel?: Panel): void;
}

export type AskerMaker = (answers: Answers) => Asker | Promise<Asker>;
