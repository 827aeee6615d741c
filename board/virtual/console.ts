import { inspect } from "node:util";
import { parse, tokenizer } from "acorn";
import { full } from "acorn-walk";
import { messageOf } from "../host/errors";
import { stubsHint } from "./hint";

const CTRL_C = "\x03";
/** At the start of a line, this turns off its echo and its result. */
const QUIET = "\x10";

function isPlain(value: unknown): boolean {
  return Array.isArray(value) || (value as object | undefined)?.constructor?.name === "Object";
}

/**
 * A value as the REPL prints it. The driver's objects show their public members, since the rest have shortened names.
 */
export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function") return "function () { ... }";
  const isDrivers =
    typeof value === "object" && value && ["busKind", "blink", "kick", "beep", "Display"].some(key => key in value);
  if (!isDrivers) return inspect(value, { depth: isPlain(value) ? 2 : 0, breakLength: Infinity });
  const members: [string, unknown][] = [];
  for (const key in value) members.push([key, value[key as never]]);
  const described = members
    .filter(([, member]) => typeof member !== "object")
    .map(([key, member]) => (typeof member === "function" ? `${key}()` : `${key}: ${show(member)}`));
  return `{ ${described.join(", ")} }`;
}

/** What Espruino prints for an exception, with the frames that lie in stored programs. */
export function uncaught(error: unknown, stored: string[]): string {
  const stack = String((error as Error | undefined)?.stack ?? "");
  const frames = [...stack.matchAll(/^ +at .*?([\w.-]+)(:\d+:\d+)\)?$/gm)].filter(([, file]) =>
    stored.includes(file) && file !== "HT1621");
  return [
    `Uncaught ${String(error)}${stubsHint(String(error))}`,
    ...frames.map(([, file, place]) => `    at ${file}${place}`), "",
  ].join("\r\n");
}

/** Node would run these, with promises of its own, whose rejections would end the process. */
export function refuseAsync(code: string): void {
  if (!code.includes("async")) return;
  full(parse(code, { ecmaVersion: "latest" }), node => {
    if ("async" in node && node.async) throw new SyntaxError("Espruino has no async. Put it in a program, which is built");
  });
}

/** Like Espruino, this only counts brackets, and sees a template or a comment that is still open. */
export function isUnfinished(code: string): boolean {
  let depth = 0;
  try {
    for (const { type: { label } } of tokenizer(code, { ecmaVersion: "latest" })) {
      if (["(", "[", "{", "${"].includes(label)) depth++;
      else if ([")", "]", "}"].includes(label) && --depth < 0) return false;
    }
    return depth > 0;
  } catch (error) {
    return /Unterminated (template|comment)/.test(messageOf(error));
  }
}

/** The line editor of Espruino's REPL, as far as a person or the espruino CLI needs it. */
export class LineConsole {
  private line = "";
  private quiet = false;
  private previous = "";

  /** `execute` gives the result to show, or undefined if the line threw. */
  constructor(
    private readonly emit: (text: string) => void,
    private readonly execute: (code: string) => string | undefined,
  ) {}

  type(text: string): void {
    for (const key of text) {
      if (key === "\r" || (key === "\n" && this.previous !== "\r")) this.enter();
      else if (key === CTRL_C) this.reset("\r\n>");
      else if (key === QUIET) this.quiet = true;
      else if (key === "\b" || key === "\x7f") this.erase();
      else if (key >= " ") this.append(key, key);
      this.previous = key;
    }
  }

  /** Forgets a line that is half typed. */
  drop(): void {
    this.reset("");
  }

  private append(text: string, echo: string): void {
    this.line += text;
    if (!this.quiet) this.emit(echo);
  }

  private erase(): void {
    if (this.line) this.emit("\b \b");
    this.line = this.line.slice(0, -1);
  }

  private enter(): void {
    if (isUnfinished(this.line)) return this.append("\n", "\r\n:");
    const { line, quiet } = this;
    this.reset(quiet ? "" : "\r\n");
    // Espruino lets a name be declared again.
    const result = this.execute(line.replace(/^\s*(let|const)\b/, "var"));
    this.emit(quiet || result === undefined || !line.trim() ? ">" : `=${result}\r\n>`);
  }

  private reset(output: string): void {
    this.line = "";
    this.quiet = false;
    this.emit(output);
  }
}
