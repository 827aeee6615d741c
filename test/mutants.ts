// `make mutants`: breaks the driver in a copy, one fault at a time, and expects the scenarios to fail.
import fs from "node:fs";
import path from "node:path";
import { execute, ROOT, scratchFolder } from "./support/command";

const MUTANTS = [
  ["a command code", "chip/commands.ts", "ToneOn = 0x09", "ToneOn = 0x08"],
  ["the bit order, Thumb", "bus/routine.s", "bl low_bit_first", "bl high_bit_first"],
  ["the bit order, portable", "bus/waveform.ts", "nibble >> (half >> 1)", "nibble >> (3 - (half >> 1))"],
  ["a delay, Thumb", "bus/thumb.ts", "micros / turn + 1", "(micros * 0.9) / turn"],
  ["a delay, portable", "bus/waveform.ts", "halfPeriod * 1.05", "halfPeriod * 0.8"],
  ["the rounding", "display/number.ts", "Math.round", "Math.floor"],
  ["the rounding of a tie", "display/number.ts", "1.000000000000002", "1"],
  ["a refresh that kicks", "chip/chip.ts", "if (cause) codes.splice", "if (cause || chip.counter) codes.splice"],
];

async function scenariosWith(file, from, to) {
  const copy = scratchFolder();
  for (const name of ["board", "firmware", "test", "package.json", "tsconfig.json"]) fs.cpSync(path.join(ROOT, name), path.join(copy, name), { recursive: true });
  fs.symlinkSync(path.join(ROOT, "node_modules"), path.join(copy, "node_modules"), "junction");
  const target = path.join(copy, "firmware", file);
  const source = fs.readFileSync(target, "utf8");
  if (!source.includes(from)) throw new Error(`${file} no longer has "${from}"`);
  fs.writeFileSync(target, source.replace(from, to));
  const { output } = await execute(process.execPath, [require.resolve("mocha/bin/mocha.js"), "--bail", "--reporter", "json", "test/firmware/*.test.ts"], { cwd: copy });
  return JSON.parse(output).failures[0];
}

async function main() {
  const control = await scenariosWith("index.ts", "", "");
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
