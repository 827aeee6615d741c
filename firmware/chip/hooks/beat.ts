// A task that runs on a timer, and that a program may ask for again and again from a loop.
import { checkBusFree } from "../../bus/busy";
import type { Core, Task } from "../core";
import { now } from "../../natives";

export interface Steps {
  step: () => void;
  stepMs: number;
  /** When the next step is due, by getTime(). */
  dueAt: number;
  /** 0 until the first is set. */
  timer: number;
}

export interface Beat extends Steps, Task {
  /** What it was asked to do. Asking for the same again leaves it as it is. */
  purpose: unknown;
}

/** Has the next step follow the last one's due time by `ms`. */
export function scheduleStep(beat: Steps, ms: number): void {
  const time = now();
  // The limits allow for a late step, and for setTime().
  const wait = E.clip((beat.dueAt - time) * 1000 + ms, 0, beat.stepMs);
  beat.timer = setTimeout(beat.step, wait);
  beat.dueAt = time + wait / 1000;
  // What follows a step sends frames, and nobody else has looked at the bus for it.
  checkBusFree();
}

/**
 * The task of that name, if it is doing just that already. It then goes on in step.
 * Its timer is set anew, since a bare clearInterval() may have removed it.
 */
export function carryOn<Kind extends Beat>(core: Core, name: string, purpose: unknown): Kind | undefined {
  const beat = core.tasks[name] as Kind | undefined;
  if (!beat || beat.purpose !== purpose) return;
  clearTimeout(beat.timer);
  scheduleStep(beat, 0);
  return beat;
}
