// A task that runs on a timer, and that a program may ask for again and again from a loop.
import type { Core, Task } from "../core";

export interface Beat extends Task {
  /** What it was asked to do. Asking for the same again leaves it as it is. */
  purpose: unknown;
  step: () => void;
  stepMs: number;
  /** When the next step is due, by getTime(). */
  dueAt: number;
  timer?: number;
}

/** Has the next step follow the last one's due time by `ms`. */
export function scheduleStep(beat: Beat, ms: number): void {
  const now = getTime();
  // The limits allow for a late step, and for setTime().
  const wait = E.clip((beat.dueAt - now) * 1000 + ms, 0, beat.stepMs);
  beat.dueAt = now + wait / 1000;
  beat.timer = setTimeout(beat.step, wait);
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
