import type { Clock } from "./clock";
import { gpioOf, type Gpio } from "./pins";

type Callback = (...values: unknown[]) => void;

interface Timer {
  due: number;
  /** In microseconds; undefined for a timeout. */
  interval?: number;
  fire(): void;
}

interface WatchOptions {
  repeat?: boolean;
  edge?: "rising" | "falling" | "both" | number;
}

interface Watch extends WatchOptions {
  pin: string;
  lastTime?: number;
  callback: Callback;
}

/** Like Espruino, this gives out the ID after the highest in use, so IDs come round again. */
function add<T>(items: Map<number, T>, item: T): number {
  const id = Math.max(0, ...items.keys()) + 1;
  items.set(id, item);
  return id;
}

/** Timers and watches. */
export class EventLoop {
  readonly timers = new Map<number, Timer>();
  readonly watches = new Map<number, Watch>();
  private readonly edges: (() => void)[] = [];
  private running?: number;

  constructor(private readonly clock: Clock) {}

  /** When there is next something to run. */
  get due(): number {
    return this.edges.length ? this.clock.micros : (this.firstTimer()?.[1].due ?? Infinity);
  }

  /** Runs one watch or timer that is due. */
  step(): void {
    const edge = this.edges.shift();
    if (edge) return edge();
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

  /** After Ctrl-C. Like Espruino, this removes the timer that was cut short. */
  dropRunningTimer(): void {
    if (this.running !== undefined) this.timers.delete(this.running);
    this.running = undefined;
  }

  edge(pin: string, high: boolean): void {
    for (const [id, watch] of this.watches) {
      if (watch.pin !== pin || (high ? ["falling", -1] : ["rising", 1]).includes(watch.edge ?? 0)) continue;
      const event = { state: high, time: this.clock.getTime(), lastTime: watch.lastTime };
      watch.lastTime = event.time;
      this.edges.push(() => {
        if (this.watches.get(id) !== watch) return;
        if (!watch.repeat) this.watches.delete(id);
        watch.callback(event);
      });
    }
  }

  globals(gpios: Gpio[]): Record<string, unknown> {
    const starter = (repeats: boolean) => (callback: Callback, ms = 0, ...values: unknown[]) => {
      if (typeof callback !== "function") throw new Error("Function or String not supplied!");
      const micros = Math.max(Number(ms) || 0, repeats ? 0.1 : 0) * 1000 / this.clock.rate;
      return add(this.timers, { due: this.clock.micros + micros, interval: repeats ? micros : undefined, fire: () => callback(...values) });
    };
    const stopper = (items: Map<number, unknown>, mustExist: boolean) => (...ids: (number | undefined)[]) => {
      if (!ids.length) items.clear();
      else if (ids[0] === undefined) throw new Error("Clearing undefined is not allowed. Give no argument to clear all");
      else if (!items.delete(ids[0]) && mustExist) throw new Error(`Unknown watch ${ids[0]}`);
    };
    return {
      setTimeout: starter(false),
      setInterval: starter(true),
      clearTimeout: stopper(this.timers, false),
      clearInterval: stopper(this.timers, false),
      changeInterval: (id: number, ms: number) => {
        const timer = this.timers.get(id);
        if (!timer) throw new Error("Unknown Interval");
        timer.interval = (ms * 1000) / this.clock.rate;
        timer.due = this.clock.micros + (this.running === id ? 0 : timer.interval);
      },
      clearWatch: stopper(this.watches, true),
      setWatch: (callback: Callback, pin: unknown, options?: WatchOptions | boolean) =>
        add(this.watches, { ...(typeof options === "object" ? options : { repeat: options }), pin: gpioOf(gpios, pin).name, callback }),
    };
  }

  private firstTimer(): [number, Timer] | undefined {
    let first: [number, Timer] | undefined;
    for (const entry of this.timers) if (!first || entry[1].due < first[1].due) first = entry;
    return first;
  }
}
