import type { Digit, Position } from "HT1621";
import { SEGS } from "../families";
import type { Labels } from "../config/labels";
import { missingSegments, segmentsOf } from "../draw/segments";

/** The step in SEG and COM from one digit to the next, if every segment takes the same. */
function strideBetween(left: Digit, right: Digit): Position | undefined {
  if (missingSegments(left).length || missingSegments(right).length || String(segmentsOf(left)) !== String(segmentsOf(right))) return undefined;
  const strides = segmentsOf(left).map(segment => [0, 1].map(axis => Number(right[segment]?.[axis]) - Number(left[segment]?.[axis])));
  return strides.every(stride => String(stride) === String(strides[0])) ? strides[0] : undefined;
}

/**
 * Labels for the unfinished digits of a row, once two neighbours in it show a pattern. Points are left
 * out, since panels often use their bits for icons; so is a digit that an answer contradicts.
 */
export function guessRow(members: number[], digits: Digit[], labels: Labels, commons: number): Labels {
  const known = members.slice(0, -1).find(index => strideBetween(digits[index], digits[index + 1]));
  const stride = known !== undefined && strideBetween(digits[known], digits[known + 1]);
  if (!stride) return {};
  const guesses: Labels = {};
  for (const index of members.filter(each => missingSegments(digits[each]).length)) {
    const expected = segmentsOf(digits[known]).map(segment => {
      const [seg, com] = [0, 1].map(axis => Number(digits[known][segment]?.[axis]) + stride[axis] * (index - known));
      const key = `${seg},${com}`;
      const seen = digits[index][segment];
      const possible = seen ? String(seen) === key : seg >= 0 && seg < SEGS && com >= 0 && com < commons && !(key in labels || key in guesses);
      return { key, label: `${index + 1}${segment}`, possible };
    });
    const sameKind = Object.keys(digits[index]).every(name => ["dp", "colon", "minus", ...segmentsOf(digits[known])].includes(name));
    if (!sameKind || !expected.every(({ possible }) => possible)) continue;
    for (const { key, label } of expected) if (!(key in labels)) guesses[key] = key in guesses ? `${guesses[key]} ${label}` : label;
  }
  return guesses;
}
