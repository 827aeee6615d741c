import fs from "node:fs";
import path from "node:path";
import type { Panel, Position } from "HT1621";
import { rowsOf } from "../draw/read";
import { positionsShowing } from "../draw/shapes";
import { BOARD } from "../host/paths";
import { describe, Document, resolveNamed, type Place } from "./document";
import { schemaChecker } from "./schema";
import { missingSegments, segmentsOf } from "../draw/segments";

const checkSchema = schemaChecker<Panel>("panel");

export function shippedPanels(): string[] {
  return fs.readdirSync(path.join(BOARD, "panels")).map(name => path.parse(name).name);
}

export function findPanel(nameOrPath: string, base = "."): string {
  return resolveNamed(nameOrPath, path.join(BOARD, "panels"), base, "panel");
}

/** A shipped panel by its name, or a panel file. */
export function loadPanel(nameOrPath: string): Panel {
  const document = new Document(findPanel(nameOrPath));
  const panel = checkSchema(document);
  checkPositions(document, panel);
  checkRows(document, panel);
  document.throwProblems();
  checkSigns(document, panel);
  document.throwProblems();
  return panel;
}

/** Reduced digits that look like a slip: one segment is missing, or all are there but some share a position. */
export function doubtsAbout({ digits }: Panel): string[] {
  return digits.flatMap((digit, index) => {
    const missing = missingSegments(digit);
    const numerals = [..."0123456789"].filter(numeral => !positionsShowing(digit, numeral));
    if (missing.length > 1 || !numerals.length) return [];
    const cause = missing.length ? `has no segment ${missing[0]}` : "has segments that share a position";
    return `The panel's digits[${index}] ${cause}, so it cannot show ${numerals.join(", ")}. If the glass has it all, correct the panel file.`;
  });
}

/** Every position of a panel, but for a colon's dot that doubles as its digit's point. */
export function positionsOf(panel: Panel): { place: Place; position: Position }[] {
  const digits = panel.digits.flatMap((digit, index) => [
    ...[...segmentsOf(digit), "dp" as const, "minus" as const].map(segment => ({ place: ["digits", index, segment], position: digit[segment] })),
    ...(digit.colon ?? [])
      .map((position, dot) => ({ place: ["digits", index, "colon", dot], position }))
      .filter(({ position }) => String(position) !== String(digit.dp)),
  ]);
  const icons = Object.entries(panel.icons ?? {}).map(([name, position]) => ({ place: ["icons", name], position }));
  return [...digits, ...icons].flatMap(({ place, position }) => (position ? [{ place, position }] : []));
}

function checkPositions(document: Document, panel: Panel): void {
  const users = new Map<string, Place>();
  const isSegment = ([kind, , key]: Place) => kind === "digits" && !["dp", "colon", "minus"].includes(String(key));
  panel.digits.forEach((digit, index) => {
    if (!segmentsOf(digit).some(segment => digit[segment])) document.problem(["digits", index], 'a digit needs at least one segment, such as "b"; a lone point or sign is an icon');
    if (digit.g && !segmentsOf(digit).includes("g")) {
      document.problem(["digits", index, "g"], 'a digit of 14 segments has "g1" and "g2" in place of "g"; remove it');
    }
  });
  for (const { place, position } of positionsOf(panel)) {
    const [seg, com] = position;
    const earlier = users.get(String(position));
    if (com >= panel.commons) {
      document.problem(place, `COM ${com} is beyond the panel's ${panel.commons} commons; use 0 to ${panel.commons - 1}, or raise "commons"`);
    } else if (earlier && !(isSegment(earlier) && isSegment(place) && earlier[1] === place[1])) {
      document.problem(place, `[${seg}, ${com}] is already used by ${describe(earlier)}; give one of the two another position`);
    } else {
      users.set(String(position), place);
    }
  }
}

function checkRows(document: Document, { rows = [], digits }: Panel): void {
  const seen = new Set<number>();
  rows.forEach((row, r) => row.forEach((index, i) => {
    if (index >= digits.length) document.problem(["rows", r, i], `there is no digit ${index}; they count from 0 to ${digits.length - 1}`);
    else if (seen.has(index)) document.problem(["rows", r, i], `digit ${index} is listed twice; remove one`);
    seen.add(index);
  }));
}

function checkSigns(document: Document, panel: Panel): void {
  const firsts = rowsOf(panel).map(([first]) => first);
  panel.digits.forEach((digit, index) => {
    if (digit.minus && !firsts.includes(digit)) document.problem(["digits", index, "minus"], "only the first digit of a row can have a minus; make this one an icon, or start a row here");
  });
}
