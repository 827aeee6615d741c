import { parse, tokTypes } from "acorn";

/** The same statement on one line. */
export function onOneLine(code: string): string {
  const edits: [start: number, end: number, text: string][] = [];
  try {
    parse(code, {
      ecmaVersion: "latest",
      onComment: (_block, _text, start, end) => void edits.push([start, end, ""]),
      onInsertedSemicolon: at => void (/^[ \t]*(\n|\/\/)/.test(code.slice(at)) && edits.push([at, at, ";"])),
      onToken: ({ type, start, end }) => void (type === tokTypes.template && edits.push([start, end, code.slice(start, end).replaceAll("\n", "\\n")])),
    });
  } catch {
    // It goes into the history as it is, to be mended there.
  }
  return edits.sort((a, b) => b[0] - a[0] || b[1] - a[1])
    .reduce((text, [start, end, insert]) => text.slice(0, start) + insert + text.slice(end), code)
    .replace(/\s*\n\s*/g, " ");
}
