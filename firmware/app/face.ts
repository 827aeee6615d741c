// How the timer's seconds appear on a panel.
import type { Display, Row } from "HT1621";

export interface Face {
  /** False if the time is too long for the glass. */
  show(seconds: number): boolean;
}

function twoFigures(value: number): string {
  return (value < 10 ? "0" : "") + value;
}

/** Shows tenths in the first minute, and then minutes and hours where the longest row has room for them. */
export function digitFace(lcd: Display, rows: Row[]): Face {
  let row = 0;
  for (let index = 1; index < rows.length; index++) if (rows[index].digits.length > rows[row].digits.length) row = index;
  const digits = rows[row].digits;
  const marks = rows[row].points.concat(rows[row].colons);
  /** How many figures fit before the separator of m:ss, and before the first of h:mm:ss. */
  let minuteRoom = 0;
  let hourRoom = 0;
  for (let place = 0; place + 2 < digits.length; place++) {
    if (!marks.includes(digits[place])) continue;
    minuteRoom = place + 1;
    if (place + 4 < digits.length && marks.includes(digits[place + 2])) hourRoom = place + 1;
  }

  return {
    show(time) {
      const hours = Math.floor(time / 3600);
      const minutes = Math.floor(time / 60) % 60;
      const seconds = Math.floor(time) % 60;
      const lead = hours ? `${hours}h${twoFigures(minutes)}` : `${minutes}`;
      let text = "";
      if (hours && hourRoom >= `${hours}`.length) {
        if (lcd.time([hours, minutes, seconds], { row })) return true;
      } else if (hours) {
        text = minuteRoom >= lead.length ? `${lead}:${twoFigures(seconds)}` : lead;
      } else if (minutes && minuteRoom >= lead.length) {
        if (lcd.time([minutes, seconds], { row })) return true;
      } else if (minutes && digits.length >= 5) {
        text = `${lead}-${twoFigures(seconds)}`;
      }
      try {
        if (text && lead.length <= digits.length) return lcd.print(text, { row, align: "right" });
      } catch {
        // A digit lacks the segments for it, so plain seconds will have to do.
      }
      return lcd.print(time, { decimals: 1, row });
    },
  };
}

/** For glass with no digits: one icon after another, a second each. */
export function iconFace(lcd: Display, names: string[]): Face {
  let lit = "";
  return {
    show(time) {
      const name = names[Math.floor(time) % names.length];
      if (lit && lit != name) lcd.icon(lit, false);
      if (name) lcd.icon(name, true);
      lit = name;
      return true;
    },
  };
}
