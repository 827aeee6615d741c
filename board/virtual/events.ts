import type { Clock } from "./clock";

export type Callback = (...values: unknown[]) => void;

export interface Timer {
  due: number;
  /** In microseconds; undefined for a timeout. */
  interval?: number;
  /** True for the timer with which a watch waits out a bounce. */
  isDebounce?: boolean;
  /** What its callback is given. */
  values?: unknown[];
  fire(): void;
}

const SHORTEST_MS = 0.1;
/** Espruino's message speaks of 100 years, and its limit is 1,000. */
const LONGEST_MS = 1000 * 365 * 24 * 3600 * 1000;

/** Like Espruino, this gives out the ID after the highest in use, so IDs come round again. */
export function addWithId<T>(items: Map<number, T>, item: T): number {
  const id = Math.max(0, ...items.keys()) + 1;
  items.set(id, item);
  return id;
}

/** Timers, and the queue of events, as in Espruino's jsinteractive.c. */
export class EventLoop {
  readonly timers = new Map<number, Timer>();
  private readonly queued: (() => void)[] = [];
  private running?: number;

  /** `evaluate` runs a callback that is given as a string. */
  constructor(readonly clock: Clock, private readonly evaluate: (code: string) => void) {}

  /** When there is next something to run. */
  get due(): number {
    return this.queued.length ? this.clock.micros : (this.firstTimer()?.[1].due ?? Infinity);
  }

  queue(event: () => void): void {
    this.queued.push(event);
  }

  /** Runs one event or timer that is due. */
  step(): void {
    const event = this.queued.shift();
    if (event) return event();
    const first = this.firstTimer();
    if (!first) return;
    const [id, timer] = first;
    this.running = id;
    try {
      timer.fire();
    } finally {
      this.running = undefined;
      if (timer.interval !== undefined) timer.due += timer.interval;
      else if (this.timers.get(id) === timer) this.timers.delete(id);
    }
  }

  /** After Ctrl-C. Like Espruino, this removes the timer that was cut short. True if that was an interval. */
  dropRunningTimer(): boolean {
    const wasInterval = this.timers.get(this.running ?? 0)?.interval !== undefined;
    this.timers.delete(this.running ?? 0);
    this.running = undefined;
    return wasInterval;
  }

  callbackOf(given: unknown): Callback {
    if (typeof given === "string") return () => this.evaluate(given);
    if (typeof given !== "function") throw new Error("Function or String not supplied!");
    return given as Callback;
  }

  /** The time that a timer of so many of the board's milliseconds takes. */
  microsOf(ms: unknown): number {
    if (Number(ms) > LONGEST_MS) throw new Error("Interval is too long (>100 years)");
    return (Math.max(Number(ms) || 0, SHORTEST_MS) * 1000) / this.clock.rate;
  }

  globals(): Record<string, unknown> {
    const { timers, clock } = this;
    const starter = (repeats: boolean) => (given: unknown, ms: unknown, ...values: unknown[]) => {
      const [callback, micros] = [this.callbackOf(given), this.microsOf(ms)];
      const fire = () => callback(...values);
      return addWithId(timers, { due: clock.micros + micros, interval: repeats ? micros : undefined, values, fire });
    };
    const clear = (...ids: unknown[]) => {
      if (ids.length && ids[0] === undefined) {
        throw new Error("Clearing undefined is not allowed. Give no argument to clear all");
      }
      for (const [id, timer] of timers) if (ids.length ? id === Number(ids[0]) : !timer.isDebounce) timers.delete(id);
    };
    return {
      setTimeout: starter(false),
      setInterval: starter(true),
      clearTimeout: clear,
      clearInterval: clear,
      changeInterval: (id: number, ms: number) => {
        const timer = timers.get(id);
        if (!timer) throw new Error("Unknown Interval");
        timer.interval = this.microsOf(ms);
        timer.due = clock.micros + (this.running === id ? 0 : timer.interval);
      },
    };
  }

  private firstTimer(): [number, Timer] | undefined {
    let first: [number, Timer] | undefined;
    for (const entry of this.timers) if (!first || entry[1].due < first[1].due) first = entry;
    return first;
  }
}
