// The marks that end a function's comment, and say how the build is to treat it.
import type { types as t } from "@babel/core";

export const MARKS = ["@inline", "@resident", "@cached"] as const;
export type Mark = (typeof MARKS)[number];

export function markOf(node: t.Node): Mark | undefined {
  const comment = node.leadingComments?.at(-1)?.value.trimEnd();
  return MARKS.find(mark => comment?.endsWith(mark));
}
