import type { Panel } from "HT1621";
import { UserError } from "../host/errors";
import type { Picture } from "./pictures";

export interface Question {
  /** Said once, before the first question that has it. */
  help?: string;
  /** What is on the glass meanwhile. */
  picture: Picture;
  prompt: string;
  /** What it asks for, if not a yes or a no: the sizes of the rows, or the name of one position. */
  wants?: "rows" | "name";
  /** Records an answer, or throws why it is none. Returns the panel when that is done. */
  take(answer: string): Panel | void;
}

export function isYes(answer: string): boolean {
  if (!/^(y|yes|n|no)$/i.test(answer)) throw new UserError("Answer y or n.");
  return /^y/i.test(answer);
}
