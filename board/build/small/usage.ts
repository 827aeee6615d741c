// What a program can reach of the driver. Where that cannot be told, it is taken to be more.
import { types as t, type NodePath } from "@babel/core";
import { BUILT_IN_MODULES, OWN_MODULES } from "../names";
import { sourceOf } from "../places";
import type { Program } from "../program";
import { doubtAbout, knowledgeOf } from "./doubts";
import { ownParts, type OwnParts } from "./profile-use";
import { readScript, type Script } from "./script";

export interface Usage {
  /** Every name that the program spells out. */
  names: Set<string>;
  /** Each of these is a reason, with its place. */
  anything?: string;
  own: Partial<Record<keyof OwnParts, string>>;
}

export function usageOf({ files, maps, boardModules }: Program): Usage {
  const scripts = Object.entries(files).map(([name, code]) => readScript(name, code));
  const paths = scripts.flatMap(script => script.paths);
  const known = knowledgeOf(scripts);
  const at = (path: NodePath, reason: string) => {
    const { name } = scripts.find(script => script.paths.includes(path)) as Script;
    const place = Object.hasOwn(maps, name) ? sourceOf(maps[name], path.node.start ?? 0) : undefined;
    return place ? `${reason} (${place})` : reason;
  };

  const names = new Set(paths.flatMap(({ node, key }) => {
    if (t.isStringLiteral(node)) return [node.value];
    return t.isIdentifier(node) && key === "property" ? [node.name] : [];
  }));
  const usage: Usage = { names, own: {} };

  const foreign = boardModules.find(name => !BUILT_IN_MODULES.includes(name) && !OWN_MODULES.includes(name));
  if (foreign) usage.anything = `the module "${foreign}" is only on the board`;
  for (const path of paths) {
    const doubt = !usage.anything && doubtAbout(path, known);
    if (doubt) usage.anything = at(path, doubt);
  }

  const reasons = {
    wiring: "the pins or the bus may not be the profile's",
    options: "the options may not be the profile's",
    panel: "the panel may not be the profile's, or may be changed",
    panelData: "the program reads the profile's panel",
  };
  const own = ownParts(scripts, known.reach);
  for (const [part, path] of Object.entries(own) as [keyof OwnParts, NodePath | undefined][]) {
    if (path) usage.own[part] = at(path, reasons[part]);
  }
  return usage;
}
