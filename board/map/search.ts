// Which positions to light next. Most of a chip's are often unused, and they lie in runs.
import type { Step } from "./answers";

/** A single gap between segments is common, and is quickest to pass one position at a time. */
const SHORTEST_RUN = 2;

/**
 * One position, to be named; or a group, of which the user says only whether anything is lit. A dark run is
 * crossed in groups that double, and a lit group is halved until its position is found.
 */
export function nextProbe(open: string[], steps: Step[], hasAllDigits: boolean): string[] {
  const lastFind = steps.findLastIndex(step => Object.values(step.labels ?? {}).some(Boolean));
  const since = steps.slice(lastFind + 1);
  const suspects = since.findLast(step => step.litAmong)?.litAmong?.filter(key => open.includes(key));
  if (suspects?.length) return suspects.slice(0, Math.ceil(suspects.length / 2));
  const darkRun = since.reduce((count, step) => count + Object.keys(step.labels ?? {}).length, 0);
  if (darkRun < SHORTEST_RUN) return open.slice(0, 1);
  return hasAllDigits ? open : open.slice(0, darkRun);
}
