// Tells a program's failure from whatever else a board prints as it starts.
import type { Files } from "../espruino/names";

/** Other lines, such as those that start with "ERROR:", may be a healthy program's own, or the board's. */
const FAILURE = /^(Uncaught\b|Execution Interrupted|.*OUT OF MEMORY|New interpreter error:.*\bMEMORY\b)/;
const TRACE = /^(\s|\^|in function|at line|in system)/;

/** A trace names its file from 2v26 on. Every release quotes the code, over a caret. */
function comesFrom(report: string[], others: Files): boolean {
  const quotes = report.filter((_, index) => /^\s*\^/.test(report[index + 1] ?? ""))
    .map(line => line.trim().replace(/^\.\.\.|\.\.\.$/g, ""));
  return Object.entries(others).some(([name, code]) =>
    report.some(line => line.includes(`${name}:`)) || quotes.some(quote => code.includes(quote)));
}

/** The lines from the program's first failure on. Failures in `others`, which run beside it, do not count. */
export function failureIn(printed: string[], others: Files): string[] {
  const first = printed.findIndex((line, index) => {
    if (!FAILURE.test(line)) return false;
    const rest = printed.slice(index + 1);
    const end = rest.findIndex((each, at) => !TRACE.test(each) && !/^\s*\^/.test(rest[at + 1] ?? ""));
    return !comesFrom(end < 0 ? rest : rest.slice(0, end), others);
  });
  return first < 0 ? [] : printed.slice(first);
}
