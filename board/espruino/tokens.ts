// Espruino reads one byte in place of a keyword or a long operator. Code in that form is smaller, and runs sooner.
import { parse, type Node, type Token } from "acorn";
import { full } from "acorn-walk";

/** In the order of Espruino's LEX_TYPES, which its releases keep fixed. */
export const WORDS = `== === != !== <= << <<= >= >> >>> >>= >>>= += -= ++ -- *= /= %= &= && |= || ^= =>
  if else do while for break continue function return var let const this throw try catch finally true false null
  undefined new in instanceof switch case default delete typeof void debugger class extends super static of`
  .split(/\s+/);
const FIRST_CODE = 0x8a;

/** A string, a template or a comment; or else a token's byte. */
const TEXT_OR_TOKEN = /(["'`])(?:\\[^]|(?!\1)[^\\])*\1|\/\/.*|\/\*[^]*?\*\/|([\x8a-\xc6])/g;

/** A 1 for each character that Espruino must get as text: those of templates, and of the names of properties. */
function spelledOut(program: Node): Uint8Array {
  const marks = new Uint8Array(program.end);
  const mark = ({ start, end }: Node) => marks.fill(1, start, end);
  full(program, node => {
    if (node.type === "TemplateLiteral") mark(node);
    if (node.type === "MemberExpression" && !node.computed) mark(node.property);
    if (node.type === "Property" && !node.computed) mark(node.key);
  });
  return marks;
}

/** Minified code, with a byte for each such word and for the spaces beside it. */
export function toTokens(code: string): string {
  const tokens: Token[] = [];
  const isSpelledOut = spelledOut(parse(code, { ecmaVersion: "latest", onToken: tokens }));
  let packed = "";
  // A comment at the start is left out.
  let read = tokens[0].start;
  for (const { start, end } of tokens) {
    const index = WORDS.indexOf(code.slice(start, end));
    if (index < 0 || isSpelledOut[start]) continue;
    packed += code.slice(read, start).replace(/ $/, "") + String.fromCharCode(FIRST_CODE + index);
    read = code[end] === " " ? end + 1 : end;
  }
  return packed + code.slice(read).replace(/\n$/, "");
}

/** Code that Node can run, from code that may hold tokens. */
export function fromTokens(code: string): string {
  return code.replace(TEXT_OR_TOKEN, (text: string, _quote: unknown, token?: string) =>
    (token ? ` ${WORDS[token.charCodeAt(0) - FIRST_CODE]} ` : text));
}
