// What a program can reach of the driver. Where that cannot be told, it is taken to be more.
import path from "node:path";
import ts from "typescript";
import { BUILT_IN_MODULES, OWN_MODULES, PAGES } from "../../espruino/names";
import { shownPath } from "../../host/paths";
import type { Compiled } from "../compile";
import { doubtAbout } from "./doubts";
import { ownParts, type OwnParts } from "./profile-use";
import { importedName, isAssigned, textOf, type Spot } from "./spots";
import { Values } from "./values";

export interface Usage {
  /** Every name that the program spells as a member, or in a text. */
  names: string[];
  /** Each of these is a reason, with its place. */
  anything?: string;
  own: Partial<Record<keyof OwnParts, string>>;
}

const REASONS = {
  wiring: "the pins or the bus may not be the profile's",
  options: "the options may not be the profile's",
  panel: "the panel may not be the profile's, or may be changed",
  panelData: "the program reads the profile's panel",
};

/** The expressions and the names that are left once the types are gone. */
function spotsOf({ program, sources }: Compiled): Spot[] {
  const checker = program.getTypeChecker();
  const spots: Spot[] = [];
  const visit = (node: ts.Node) => {
    if (ts.isPartOfTypeNode(node) || ts.isInterfaceDeclaration(node) || ts.isImportClause(node)) return;
    if (ts.isExpression(node) || ts.isObjectBindingPattern(node) || textOf(node)) spots.push({ node, checker });
    ts.forEachChild(node, visit);
  };
  for (const source of sources) ts.forEachChild(source, visit);
  return spots;
}

function namesAt(spot: Spot): string[] {
  const { node, node: { parent } } = spot;
  // A subclass is made with it.
  if (ts.isExpressionWithTypeArguments(parent)) return ["prototype", importedName(spot) ?? ""];
  if (!ts.isIdentifier(node)) return textOf(node).match(/[\w$]+/g) ?? [];
  const isMember = (ts.isPropertyAccessExpression(parent) && parent.name === node) || ts.isExportSpecifier(parent) ||
    (ts.isBindingElement(parent) && ts.isObjectBindingPattern(parent.parent)) || !!ts.findAncestor(parent, isPattern);
  return isMember ? [node.text] : [importedName(spot) ?? ""];
}

/** As in `({ fill } = lcd)`. */
function isPattern(node: ts.Node): boolean {
  return ts.isObjectLiteralExpression(node) && isAssigned(node);
}

function placed(reason: string, node: ts.Node): string {
  const source = node.getSourceFile();
  const { line } = source.getLineAndCharacterOfPosition(node.getStart());
  return `${reason} (${shownPath(path.resolve(source.fileName))}:${line + 1})`;
}

/** `scripts` are the program and its modules. `boardModules` are those that it needs beside them. */
export function usageOf(scripts: Compiled[], boardModules: string[]): Usage {
  const spots = scripts.flatMap(spotsOf);
  const values = new Values(spots);
  const usage: Usage = { names: [...new Set(spots.flatMap(namesAt))], own: {} };
  const foreign = boardModules.filter(name => !BUILT_IN_MODULES.includes(name) && ![...OWN_MODULES, PAGES].includes(name));
  for (const spot of spots) {
    const text = textOf(spot.node);
    const doubt = foreign.includes(text) ? `the module "${text}" is only on the board` : doubtAbout(spot, values);
    if (doubt) usage.anything ??= placed(doubt, spot.node);
  }
  for (const [part, node] of Object.entries(ownParts(spots, values)) as [keyof OwnParts, ts.Node | undefined][]) {
    if (node) usage.own[part] = placed(REASONS[part], node);
  }
  return usage;
}
