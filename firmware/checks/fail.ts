import { Family } from "../family";

/**
 * Throws a sentence, which ends with what is `allowed` if that is given.
 * The driver's own frames, which are minified, are left out of the trace.
 */
export function fail(sentence: string, allowed?: string): never {
  const error = new Error(`HT1621: ${sentence}${allowed ? " must be " + allowed : ""}.`);
  const frames = `\n${error.stack}`.split("\n    at ");
  let trace = frames.shift()!;
  for (const frame of frames) {
    // Either driver is stored as HT1621 by the tools, and under its own name by the Web IDE.
    const isOwn = frame.lastIndexOf("HT1621:") >= 0 || (Family.Commons > 4 && frame.lastIndexOf("HT1622:") >= 0);
    if (!isOwn) trace += "\n    at " + frame;
  }
  error.stack = trace.substr(1);
  throw error;
}

/** Throws "`name` must be `allowed`". @inline */
export function refuse(name: string, allowed: string): never {
  return fail(name, allowed);
}
