import fs from "node:fs";
import path from "node:path";
import type { Panel } from "HT1621";
import { positionsShowing } from "../draw/shapes";
import { BOARD } from "../host/paths";
import { Document, readText, resolveNamed } from "./document";
import { faultsOf } from "./panel-rules";
import { schemaChecker } from "./schema";
import { isTable, readTable } from "./table/table";
import { isWide, missingSegments, segmentsOf } from "../draw/segments";

const checkSchema = schemaChecker<Panel>("panel");

export function shippedPanels(): string[] {
  return fs.readdirSync(path.join(BOARD, "panels")).map(name => path.parse(name).name);
}

export function findPanel(nameOrPath: string, base = "."): string {
  return resolveNamed(nameOrPath, path.join(BOARD, "panels"), base, "panel");
}

/** A panel, with what was assumed or is doubtful about it. */
export interface PanelReading {
  panel: Panel;
  warnings: string[];
}

/** A shipped panel by its name, or a panel file: JSON, or the table that an LCD's maker prints. */
export function readPanel(nameOrPath: string): PanelReading {
  const file = findPanel(nameOrPath);
  const text = readText(file);
  const { panel, warnings } = isTable(text) ? readTable(text, file) : { panel: readJson(file), warnings: [] };
  return { panel, warnings: [...warnings, ...doubtsAbout(panel)] };
}

export function loadPanel(nameOrPath: string): Panel {
  return readPanel(nameOrPath).panel;
}

function readJson(file: string): Panel {
  const document = new Document(file);
  if (countsComFromOne(document.value)) {
    document.problem(["commons"], "the positions seem to count COM from 1, and a panel file counts it from 0; " +
      "take 1 from the second number of every position");
    document.throwProblems();
  }
  const panel = checkSchema(document);
  for (const { place, message } of faultsOf(panel)) document.problem(place, message);
  document.throwProblems();
  return panel;
}

/** True if no position is on COM 0, and the highest is on the COM after the last. The value is not yet checked. */
function countsComFromOne(value: unknown): boolean {
  const { commons, digits, icons } = (value ?? {}) as Record<string, unknown>;
  const coms = [...JSON.stringify([digits, icons]).matchAll(/\[\d+,(\d+)\]/g)].map(([, com]) => Number(com));
  return coms.includes(1) && coms.includes(Number(commons)) && coms.every(com => com >= 1 && com <= Number(commons));
}

/** Reduced digits that look like a slip: one segment is missing, or all are there but some share a position. */
function doubtsAbout({ digits }: Panel): string[] {
  return digits.flatMap((digit, index) => {
    const missing = missingSegments(digit);
    const segments = segmentsOf(digit);
    const tied = segments.filter(name => segments.some(other => other !== name && String(digit[other]) === String(digit[name])));
    const numerals = [..."0123456789"].filter(numeral => !positionsShowing(digit, numeral));
    if (missing.length > 1 || !(numerals.length || (tied.length && !missing.length && !isWide(digit)))) return [];
    const cause = missing.length ? `has no segment ${missing[0]}` : `has segments that share a position (${tied.join(", ")})`;
    return `The panel's digits[${index}] ${cause}, so it cannot show ${numerals.join(", ") || "every character"}. ` +
      "If the glass has it all, correct the panel file.";
  });
}
