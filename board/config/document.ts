import fs from "node:fs";
import path from "node:path";
import { findNodeAtLocation, parseTree, printParseErrorCode, type Node, type ParseError } from "jsonc-parser";
import { messageOf, printable, UserError } from "../host/errors";
import { shownPath } from "../host/paths";

const MAX_BYTES = 1024 * 1024;
const MAX_SHOWN = 20;

export type Place = (string | number)[];

const SYNTAX_CURES: Record<string, string> = {
  CommaExpected: "a comma is missing before this",
  ColonExpected: "a colon is missing after the key",
  CloseBraceExpected: "a closing } is missing",
  CloseBracketExpected: "a closing ] is missing",
  InvalidSymbol: 'this is not JSON; put names and text in straight "double quotes"',
  PropertyNameExpected: 'a key in "double quotes" should come here',
  ValueExpected: "a value should come here",
  EndOfFileExpected: "the file should end before this; look for a } too many",
  InvalidEscapeCharacter: "write a backslash as \\\\, or use / in paths",
};

/** A JSON file as people save it, which collects its problems with their line and column. */
export class Document {
  /** Objects have no prototype, so no key is special. */
  readonly value: unknown;
  private readonly text: string;
  private readonly tree?: Node;
  private readonly problems: string[] = [];

  constructor(readonly file: string) {
    this.text = readText(file);
    const errors: ParseError[] = [];
    try {
      this.tree = parseTree(this.text, errors, { allowTrailingComma: true });
      if (!errors.length && this.tree) this.value = this.toValue(this.tree, []);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      this.note(0, "the brackets nest too deeply for a panel or a profile");
    }
    for (const { error, offset } of errors.slice(0, 1)) {
      const name = printParseErrorCode(error);
      this.note(offset, SYNTAX_CURES[name] ?? `this is not JSON (${name})`);
    }
    this.throwProblems();
  }

  /** True once further problems are only counted. */
  get isFull(): boolean {
    return this.problems.length >= MAX_SHOWN;
  }

  problem(place: Place, message: string): void {
    this.note(this.isFull ? 0 : (this.nodeAt(place)?.offset ?? 0), place.length ? `${describe(place)}: ${message}` : message);
  }

  throwProblems(): void {
    if (!this.problems.length) return;
    const more = this.problems.length - MAX_SHOWN;
    throw new UserError([...this.problems.slice(0, MAX_SHOWN), ...(more > 0 ? [`and ${more} more`] : [])].join("\n"));
  }

  /** The nearest node to a place, whose keys may since have had their case mended. */
  private nodeAt(place: Place): Node | undefined {
    let node = this.tree;
    for (const step of place) {
      const sameKey = (property: Node) => String(property.children?.[0].value).toLowerCase() === String(step).toLowerCase();
      const next = node && (findNodeAtLocation(node, [step]) ?? (node.type === "object" ? node.children?.find(sameKey)?.children?.[1] : undefined));
      if (!next) break;
      node = next;
    }
    return node;
  }

  private note(offset: number, message: string): void {
    // Only the first few are shown, and finding the line is slow in a large file.
    const lines = this.isFull ? [""] : this.text.slice(0, offset).split(/\r\n|\r|\n/);
    this.problems.push(printable(`${this.isFull ? "" : shownPath(this.file)}:${lines.length}:${lines[lines.length - 1].length + 1}: ${message}`));
  }

  private toValue(node: Node, place: Place): unknown {
    if (place.length > 16) throw new RangeError();
    const children = node.children ?? [];
    if (node.type === "array") return children.map((child, index) => this.toValue(child, [...place, index]));
    if (node.type !== "object") return node.value;
    const object = Object.create(null) as Record<string, unknown>;
    for (const property of children) {
      const [name, value] = property.children ?? [];
      const key = String(name.value);
      if (key in object) this.note(name.offset, `${describe([...place, key])}: this key is given twice; remove one`);
      object[key] = this.toValue(value, [...place, key]);
    }
    return object;
  }
}

export function describe(place: Place): string {
  return place.map((step, index) => (typeof step === "number" ? `[${step}]` : index ? `.${step}` : step)).join("");
}

/** The file that a name stands for: one shipped in `folder`, or a path from `base`. */
export function resolveNamed(name: string, folder: string, base: string, what: string): string {
  const shipped = fs.readdirSync(folder).map(file => path.parse(file).name);
  if (shipped.includes(name.toLowerCase())) return path.join(folder, `${name.toLowerCase()}.json`);
  // A profile that was saved on Windows has backslashes.
  const candidates = [name, name.replace(/\\/g, "/"), `${name}.json`].map(each => path.resolve(base, each));
  const found = candidates.find(file => fs.existsSync(file));
  if (found) return found;
  throw new UserError(printable(`there is no ${what} "${name}"; give the path of a file, or one of ${shipped.join(", ")}`));
}

/** The text of a small file, in whichever encoding it was saved. */
export function readText(file: string): string {
  return decode(readBounded(file));
}

function readBounded(file: string): Buffer {
  try {
    const stats = fs.statSync(file);
    if (!stats.isFile()) throw new Error("it is not a file");
    if (stats.size > MAX_BYTES) throw new Error("it is over 1 MB, and a panel or a profile takes a few KB; is it the right file?");
    return fs.readFileSync(file);
  } catch (error) {
    throw new UserError(`${shownPath(file)}: ${messageOf(error)}`);
  }
}

function decode(bytes: Buffer): string {
  // Such a file starts with ASCII, so a zero byte gives UTF-16 away even without a byte order mark.
  if (bytes[0] === 0xff || bytes[1] === 0) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe || bytes[0] === 0) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}
