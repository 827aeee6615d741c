import { parse, tokTypes } from "acorn";

/** The same statement on one line. */
export function onOneLine(code: string): string {
  const edits: [start: number, end: number, text: string][] = [];
  try {
    parse(code, {
      ecmaVersion: "latest",
      onComment: (_block, _text, start, end) => void edits.push([start, end, ""]),
      onInsertedSemicolon: at => void (/^[ \t]*(\n|\/\/)/.test(code.slice(at)) && edits.push([at, at, ";"])),
      // A console takes a line break for the end, and a tab for a wish to complete a name.
      onToken({ type, start, end }) {
        if (![tokTypes.template, tokTypes.string, tokTypes.regexp].includes(type)) return;
        const text = code.slice(start, end).replaceAll("\t", "\\t");
        edits.push([start, end, type === tokTypes.template ? text.replaceAll("\n", "\\n") : text]);
      },
    });
  } catch {
    // It goes on as it is, and the board says what is wrong.
  }
  return edits.sort((a, b) => b[0] - a[0] || b[1] - a[1])
    .reduce((text, [start, end, insert]) => text.slice(0, start) + insert + text.slice(end), code)
    .replace(/\s*\n\s*|\t/g, " ");
}
