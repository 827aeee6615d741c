import { TARGET } from "../support/target";

/** A target that is set on one board alone. */
export const only = (board, target) => (TARGET.board === board ? target : undefined);

export function report(what, value, unit, target = undefined) {
  const missed = target !== undefined && value > target;
  const figure = `${Number.isInteger(value) ? value : value.toFixed(3)} ${unit}`;
  const verdict = target === undefined ? "" : `${missed ? "MISSED" : "within"} ${target}`;
  console.log(`  ${what.padEnd(62)}${figure.padStart(16)}  ${verdict}`.trimEnd());
  if (missed) process.exitCode = 1;
}
