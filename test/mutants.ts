// `make mutants`: breaks the driver in a copy, one fault at a time, and expects the scenarios to fail.
import fs from "node:fs";
import path from "node:path";
import { execute, ROOT, scratchFolder } from "./support/command";

const MUTANTS = [
  ["a command code", "chip/commands.ts", "ToneOn = 0x09", "ToneOn = 0x08"],
  ["the bit order, Thumb", "bus/thumb/routine.s", "bl low_bit_first", "bl high_bit_first"],
  [
    "the bit order, portable", "bus/portable/waveform.ts", "? 3 - (clock & 3) : clock & 3",
    "? 3 - (clock & 3) : 3 - (clock & 3)",
  ],
  ["a delay, Thumb", "bus/thumb/install.ts", "timing[0] / turn", "(timing[0] * 0.9) / turn"],
  ["a delay, portable", "bus/portable/waveform.ts", "step.steady ? 1.05", "step.steady ? 0.8"],
  ["the rounding", "natives.ts", "Math.round", "Math.floor"],
  ["the rounding of a tie", "display/number.ts", "1.000000000000002", "1"],
  [
    "a refresh that kicks", "chip/setup/refresh.ts", "Always = (1 << Slot.ClearTimer) | (1 << Slot.ClearWatchdog)",
    "Always = 1 << Slot.ClearTimer",
  ],
  ["a unit that joins its number", "display/print.ts", '? " " + unit : unit', "? unit : unit"],
  ["a reduced digit taken for whole", "display/panel/font.ts", "!(mask & kind.lacking) && ", ""],
];

async function scenariosWith(file, from, to) {
  const copy = scratchFolder();
  for (const name of ["board", "firmware", "test", "package.json", "package-lock.json", "tsconfig.json"]) {
    fs.cpSync(path.join(ROOT, name), path.join(copy, name), { recursive: true });
  }
  fs.symlinkSync(path.join(ROOT, "node_modules"), path.join(copy, "node_modules"), "junction");
  const target = path.join(copy, "firmware", file);
  const source = fs.readFileSync(target, "utf8");
  if (!source.includes(from)) throw new Error(`${file} no longer has "${from}"`);
  fs.writeFileSync(target, source.replace(from, to));
  const { output } = await execute(
    process.execPath,
    [require.resolve("mocha/bin/mocha.js"), "--bail", "--reporter", "json", "test/firmware/*.test.ts"],
    { cwd: copy },
  );
  return JSON.parse(output).failures[0];
}

async function main() {
  const control = await scenariosWith("natives.ts", "", "");
  if (control) throw new Error(`The scenarios fail with nothing broken: ${control.fullTitle}`);
  for (const [name, ...change] of MUTANTS) {
    const failure = await scenariosWith(...change);
    // A mutant that does not even build proves nothing about the tests.
    const caught = failure?.err.code === "ERR_ASSERTION";
    console.log(`${name}: ${caught ? `caught by "${failure.fullTitle}"` : `NOT CAUGHT ${failure?.err.message ?? ""}`}`);
    if (!caught) process.exitCode = 1;
  }
}

main().catch(error => {
  console.error(error);
  process.exitCode = 1;
});
