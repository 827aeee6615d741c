import type { Digit, Panel } from "HT1621";

/** The default panel: board/panels/pdc-6x1.json in fewer bytes. A test keeps the two alike. */
export function pdc6x1(): Panel {
  const digits: Digit[] = [];
  for (const seg of [10, 8, 6, 4, 2, 0]) {
    digits.push({
      a: [seg, 3], b: [seg, 2], c: [seg, 1], d: [seg + 1, 0], e: [seg + 1, 1], f: [seg + 1, 3], g: [seg + 1, 2],
      dp: seg && seg < 8 ? [seg - 2, 0] : undefined,
    });
  }
  return { bias: "1/3", commons: 4, digits, icons: { battery1: [6, 0], battery2: [8, 0], battery3: [10, 0] } };
}
