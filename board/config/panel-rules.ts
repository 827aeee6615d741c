// What a panel must keep to, beyond its schema.
import type { Panel, Position } from "HT1621";
import { rowsOf } from "../draw/read";
import { HALVES, ONLY_WIDE, SEGMENTS, STROKES, type Stroke } from "../draw/segments";
import { describe, type Place } from "./document";
import { familyOfPanel } from "../families";

export interface Fault {
  place: Place;
  message: string;
}

/** Every position of a panel, but for a colon's dot that doubles as its digit's point. */
export function positionsOf(panel: Panel): { place: Place; position: Position }[] {
  const digits = panel.digits.flatMap((digit, index) => [
    ...[...STROKES, "dp" as const, "minus" as const].map(segment => ({ place: ["digits", index, segment], position: digit[segment] })),
    ...(digit.colon ?? [])
      .map((position, dot) => ({ place: ["digits", index, "colon", dot], position }))
      .filter(({ position }) => String(position) !== String(digit.dp)),
  ]);
  const icons = Object.entries(panel.icons ?? {}).map(([name, position]) => ({ place: ["icons", name], position }));
  return [...digits, ...icons].flatMap(({ place, position }) => (position ? [{ place, position }] : []));
}

function* driveFaults({ bias, commons }: Panel): Iterable<Fault> {
  const { biases } = familyOfPanel({ commons });
  if (biases.includes(bias)) return;
  yield { place: ["bias"], message: `a panel of ${commons} commons takes ${biases.map(each => `"${each}"`).join(" or ")}` };
}

function* segmentFaults({ digits }: Panel): Iterable<Fault> {
  for (const [index, digit] of digits.entries()) {
    const place = ["digits", index];
    if (!STROKES.some(name => digit[name])) {
      yield { place, message: 'a digit needs at least one segment, such as "b"; a lone point or sign is an icon' };
    }
    if (digit.g && ONLY_WIDE.some(name => digit[name])) {
      yield { place: [...place, "g"], message: 'a digit of 14 segments has "g1" and "g2" in place of "g"; remove it' };
    }
    for (const whole of new Set(HALVES.filter(name => digit[name]).map(name => SEGMENTS[name].halfOf as Stroke))) {
      const halves = HALVES.filter(name => SEGMENTS[name].halfOf === whole);
      if (digit[whole] || !halves.every(name => digit[name])) {
        yield { place, message: `give either "${whole}", or both "${halves.join('" and "')}"` };
      }
    }
  }
}

/** Segments of one digit may light together, and so may whole colons of one row. */
function mayShare(panel: Panel, [kind, first, firstKey]: Place, [otherKind, second, secondKey]: Place): boolean {
  if (kind !== "digits" || otherKind !== "digits") return false;
  const isWhole = (key: unknown) => STROKES.includes(key as Stroke) && !HALVES.includes(key as Stroke);
  if (first === second) return isWhole(firstKey) && isWhole(secondKey);
  const pair = [first, second].map(index => panel.digits[Number(index)]);
  const [dots, otherDots] = pair.map(({ colon = [] }) => colon.map(String).sort().join(" "));
  return firstKey === "colon" && secondKey === "colon" && dots === otherDots &&
    rowsOf(panel).some(row => pair.every(digit => row.includes(digit)));
}

function* positionFaults(panel: Panel): Iterable<Fault> {
  const { commons } = panel;
  const users = new Map<string, Place>();
  for (const { place, position } of positionsOf(panel)) {
    const [seg, com] = position;
    const earlier = users.get(String(position));
    if (com >= commons) {
      yield { place, message: `COM ${com} is beyond the panel's ${commons} commons; use 0 to ${commons - 1}, or raise "commons"` };
    } else if (earlier && !mayShare(panel, earlier, place)) {
      yield { place, message: `[${seg}, ${com}] is already used by ${describe(earlier)}; give one of the two another position` };
    } else {
      users.set(String(position), place);
    }
  }
}

function* rowFaults({ rows = [], digits }: Panel): Iterable<Fault> {
  const seen = new Set<number>();
  for (const [r, row] of rows.entries()) {
    for (const [i, index] of row.entries()) {
      const place = ["rows", r, i];
      if (index >= digits.length) yield { place, message: `there is no digit ${index}; they count from 0 to ${digits.length - 1}` };
      else if (seen.has(index)) yield { place, message: `digit ${index} is listed twice; remove one` };
      seen.add(index);
    }
  }
}

function* signFaults(panel: Panel): Iterable<Fault> {
  const firsts = rowsOf(panel).map(([first]) => first);
  for (const [index, digit] of panel.digits.entries()) {
    if (!digit.minus || firsts.includes(digit)) continue;
    yield {
      place: ["digits", index, "minus"],
      message: "only the first digit of a row can have a minus; make this one an icon, or start a row here",
    };
  }
}

export function faultsOf(panel: Panel): Fault[] {
  const faults = [...driveFaults(panel), ...segmentFaults(panel), ...positionFaults(panel), ...rowFaults(panel)];
  return faults.length ? faults : [...signFaults(panel)];
}
