// How the timer's seconds appear on a panel.
import type { Display, Row } from "HT1621";

export interface Face {
  /** True if it can show tenths of a second. */
  hasTenths: boolean;
  /** False if the time is too long for the glass. */
  show(seconds: number): boolean;
  hide(): void;
}

function twoFigures(value: number): string {
  return (value < 10 ? "0" : "") + value;
}

/** The longest row, and how many figures fit there before the separator of m:ss, and before the first of h:mm:ss. */
export interface Room {
  row: number;
  size: number;
  hasPoints: boolean;
  forMinutes: number;
  forHours: number;
}

export function roomIn(rows: Row[]): Room {
  let row = 0;
  for (let index = 1; index < rows.length; index++) {
    if (rows[index].digits.length > rows[row].digits.length) row = index;
  }
  const digits = rows[row].digits;
  const marks = rows[row].points.concat(rows[row].colons);
  const room: Room = { row, size: digits.length, hasPoints: rows[row].points.length > 0, forMinutes: 0, forHours: 0 };
  for (let place = 0; place + 2 < digits.length; place++) {
    if (!marks.includes(digits[place])) continue;
    room.forMinutes = place + 1;
    if (place + 4 < digits.length && marks.includes(digits[place + 2])) room.forHours = place + 1;
  }
  return room;
}

/** Shows tenths in the first minute, and then minutes and hours where there is room for them. */
export function digitFace(lcd: Display, room: Room): Face {
  const row = room.row;
  // A bare number of decimals is the quicker form.
  const withTenths = row ? { decimals: 1, row } : 1;
  return {
    hasTenths: room.hasPoints,
    hide: () => lcd.print("", { row }),
    show(time) {
      if (time < 60) return lcd.print(time, withTenths);
      const hours = Math.floor(time / 3600);
      const minutes = Math.floor(time / 60) % 60;
      const seconds = Math.floor(time) % 60;
      const lead = hours ? `${hours}h${twoFigures(minutes)}` : `${minutes}`;
      let text = "";
      if (hours && `${hours}`.length <= room.forHours) {
        if (lcd.time([hours, minutes, seconds], { row })) return true;
      } else if (hours) {
        text = lead.length <= room.forMinutes ? `${lead}:${twoFigures(seconds)}` : lead;
      } else if (lead.length <= room.forMinutes) {
        if (lcd.time([minutes, seconds], { row })) return true;
      } else if (room.size >= 5) {
        text = `${lead}-${twoFigures(seconds)}`;
      }
      try {
        if (text && lead.length <= room.size) return lcd.print(text, { row, align: "right" });
      } catch {
        // A digit lacks the segments for it, so plain seconds will have to do.
      }
      return lcd.print(time, { row });
    },
  };
}

/** For glass with no digits: one icon after another, a second each. */
export function iconFace(lcd: Display, names: string[]): Face {
  let lit = "";
  return {
    hasTenths: false,
    hide: () => lit && lcd.icon(lit, false),
    show(time) {
      const name = names[Math.floor(time) % names.length];
      if (lit && lit != name) lcd.icon(lit, false);
      if (name) lcd.icon(name, true);
      lit = name;
      return true;
    },
  };
}
