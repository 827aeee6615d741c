import { PC, SP, type Core } from "./core";
import { runNarrow } from "./narrow";
import { runWide } from "./wide";

/** A first half from here up belongs to a 32-bit instruction. */
const WIDE = 0xe800;

export function step(core: Core): void {
  const { r, next: address, ifThen } = core;
  const first = core.memory.read16(address);
  core.next = address + (first < WIDE ? 2 : 4);
  r[PC] = address + 4;
  core.time.spent++;
  if (ifThen) {
    core.ifThen = ifThen & 7 ? (ifThen & 0xe0) | ((ifThen << 1) & 31) : 0;
    if (!core.alu.holds(ifThen >> 4)) return;
  }
  // Inside an IT block, the 16-bit instructions leave the flags alone.
  if (first < WIDE) runNarrow(core, first, !ifThen);
  else runWide(core, first, core.memory.read16(address + 2));
  if (r[SP] < core.lowestSp) core.lowestSp = r[SP];
}

/** Runs for so many cycles, or until a reset is asked for. Time asleep is skipped. */
export function run(core: Core, cycles: number): void {
  const { time, system } = core;
  for (const end = time.cycles + cycles; time.cycles < end && !system.wantsReset; ) {
    time.ringDueAlarms();
    const exception = system.mostUrgent(core.basePriority);
    if (exception) core.isAsleep = false;
    if (exception && !core.interruptsMasked) core.enterException(exception);
    time.startBurst(end, core.isAsleep);
    if (core.isAsleep) continue;
    do step(core);
    while (time.spent < time.budget);
  }
}
