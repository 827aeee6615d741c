import ts from "typescript";
import { shownPath } from "../../host/paths";
import { MARKS } from "../marks";

/** Throws if a comment has anything like a mark which the build would pass over. */
export function checkMarks(source: ts.SourceFile): void {
  const heeded = new Set<number>();
  const visit = (node: ts.Node) => {
    const comment = ts.isFunctionDeclaration(node) && ts.getLeadingCommentRanges(source.text, node.pos)?.at(-1);
    const text = comment ? source.text.slice(0, comment.end).replace(/\s*\*\/$/, "") : "";
    const mark = MARKS.find(each => text.endsWith(each));
    // Only a function at the top level goes into a loader.
    if (mark && (mark === "@inline" || node.parent === source)) heeded.add(text.length - mark.length);
    ts.forEachChild(node, visit);
  };
  visit(source);
  for (const { 0: word, index } of source.text.matchAll(/@[a-z]+/gi)) {
    if (heeded.has(index)) continue;
    const { line } = source.getLineAndCharacterOfPosition(index);
    throw new Error(`${shownPath(source.fileName)}:${line + 1}: ${word} has no effect here. A mark is one of ` +
      `${MARKS.join(", ")}, and ends the comment before a function. Only @inline suits a nested function.`);
  }
}
