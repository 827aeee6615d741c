import { literal } from "./literal";

export interface Answer<T> {
  value: T;
  /** The message of what the code threw. */
  error?: string;
  /** Whatever else the board printed. */
  rest: string;
}

export interface Request<T> {
  /** What to type at the console. */
  line: string;
  /** Finds the answer in the console's output, once it is all there. */
  answerIn(output: string): Answer<T> | undefined;
}

/** A line that answers a request, perhaps after a prompt. */
export const ANSWER = /^>*<<\d+\.\d+\{.*\}>>$/;

let requests = 0;

/** Has a board run code and answer in JSON. The tag is printed in parts, so that an echo is not taken for the answer. */
export function request<T>(code: string): Request<T> {
  // A longer tag would take more of the board's variables, which a request may be counting.
  const id = `${process.pid}.${String(++requests).padStart(6, "0")}`;
  const reply = (json: string) => `console.log("<<"+"${id}"+JSON.stringify(${json})+">>")`;
  const pattern = new RegExp(`<<${id}({.*)>>\\r\\n`);
  return {
    line: `\x10try{${reply(`{value:eval(${literal(code)})}`)}}catch(e){${reply('{error:e&&e.message||""+e}')}}\n`,
    answerIn(output) {
      const found = pattern.exec(output);
      if (!found) return undefined;
      // Espruino writes some bytes as \xNN and a function as undefined, which JSON lacks.
      const json = found[1]
        .replace(/\\./g, escape => (escape === "\\x" ? "\\u00" : escape))
        .replace(/"(?:\\.|[^"\\])*"|undefined/g, token => (token === "undefined" ? "null" : token));
      const answer = JSON.parse(json) as { value?: T | null; error?: string };
      return { value: (answer.value ?? undefined) as T, error: answer.error, rest: output.replace(pattern, "") };
    },
  };
}
