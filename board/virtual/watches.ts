// setWatch, as in Espruino's jswrap_io.c and jsinteractive.c.
import { BOARD_TYPES, type BoardName } from "../espruino/boards";
import type { Inputs } from "../sim/inputs";
import { addWithId, type Callback, type EventLoop, type Timer } from "./events";
import { gpioOf, type Gpio } from "./gpio";

interface Options {
  repeat?: unknown;
  edge?: unknown;
  debounce?: unknown;
  irq?: unknown;
  data?: unknown;
}

interface Watch {
  gpio: Gpio;
  callback: Callback;
  repeats: boolean;
  /** 1 for rising, -1 for falling, 0 for both. */
  edge: number;
  debounceMs: number;
  dataPin?: Gpio;
  /** The level that has last counted, and when it came: on either edge, whichever is watched. */
  state: boolean;
  lastTime?: number;
  bouncing?: Timer;
}

interface Change {
  state: boolean;
  time: number;
  data?: boolean;
}

const EDGES = new Map([["rising", 1], ["falling", -1], ["both", 0]]);
const NO_WATCH = "WARNING: Unable to set watch. You may already have a watch on a pin with the same number, " +
  "or this pin cannot be used with watch\r\n";
const BUTTON_DEFAULTS = { edge: 1, debounce: 25 };

function edgeOf(given: unknown): number {
  const edge = typeof given === "number" || typeof given === "boolean"
    ? Math.sign(Number(given))
    : EDGES.get(given as string);
  if (edge === undefined) throw new TypeError("'edge' in setWatch should be 1, -1, 0, 'rising', 'falling' or 'both'");
  return edge;
}

export class Watches {
  readonly byId = new Map<number, Watch>();

  /** `pinObject` gives the program's own object for a pin. */
  constructor(private readonly events: EventLoop, private readonly pinObject: (gpio: Gpio) => unknown) {}

  edge(pin: string, state: boolean): void {
    for (const [id, watch] of this.byId) {
      if (watch.gpio.name !== pin) continue;
      const change = { state, time: this.events.clock.getTime(), ...(watch.dataPin && { data: watch.dataPin.read() }) };
      if (watch.debounceMs) this.debounce(id, watch, change);
      else this.events.queue(() => this.count(id, watch, change));
    }
  }

  globals(gpios: Gpio[], inputs: Inputs, board: BoardName, emit: (text: string) => void): Record<string, unknown> {
    return {
      setWatch: (callback: unknown, pin: unknown, given: unknown) => {
        const gpio = gpioOf(gpios, pin);
        if (!this.canWatch(gpio, board)) return void emit(NO_WATCH);
        const options: Options = typeof given === "object" && given ? given : { repeat: given };
        const defaults = gpio.isButton ? BUTTON_DEFAULTS : { edge: 0, debounce: 0 };
        const { repeat, edge = defaults.edge, debounce = defaults.debounce, irq, data } = options;
        const id = addWithId(this.byId, {
          gpio,
          edge: edgeOf(edge),
          callback: this.events.callbackOf(callback),
          repeats: !!repeat,
          debounceMs: Math.max(Number(debounce) || 0, 0),
          dataPin: data === undefined ? undefined : gpioOf(gpios, data),
          state: gpio.input(),
        });
        inputs.buttons.add(gpio.name);
        if (irq) throw new Error("irq=true set, but function is not a native function");
        return id;
      },
      clearWatch: (...ids: unknown[]) => {
        if (!ids.length) this.byId.clear();
        else if (ids[0] === undefined) throw new Error("clearWatch(undefined) not allowed. Use clearWatch() instead");
        else if (!this.byId.delete(Number(ids[0]))) throw new Error(`Unknown Watch ${Number(ids[0])}`);
      },
    };
  }

  /** An STM32 has one interrupt line for each pin number, which all its ports share. Its button is C13. */
  private canWatch(gpio: Gpio, board: BoardName): boolean {
    const { family, unwatchable = [] } = BOARD_TYPES[board];
    const lineOf = ({ name, isButton }: Gpio) => (isButton ? "13" : /^[A-E](\d+)$/.exec(name)?.[1] ?? name);
    const clashes = ({ gpio: other }: Watch) => other !== gpio && lineOf(other) === lineOf(gpio);
    return !unwatchable.includes(gpio.name) && !(family === "stm32" && [...this.byId.values()].some(clashes));
  }

  /** A change counts once the pin has kept still for the debounce time, and only if it ends at another level. */
  private debounce(id: number, watch: Watch, { state, time }: Change): void {
    if (!watch.bouncing && state === watch.state) return;
    const { events } = this;
    const timer: Timer = {
      isDebounce: true,
      due: events.clock.micros + events.microsOf(watch.debounceMs),
      fire: () => {
        watch.bouncing = undefined;
        if (state !== watch.state) this.count(id, watch, { state, time });
      },
    };
    if (watch.bouncing) Object.assign(watch.bouncing, timer);
    else addWithId(events.timers, (watch.bouncing = timer));
  }

  private count(id: number, watch: Watch, { state, time, ...data }: Change): void {
    if (this.byId.get(id) !== watch) return;
    const event = { state, lastTime: watch.lastTime, time, pin: this.pinObject(watch.gpio), ...data };
    Object.assign(watch, { state, lastTime: time });
    if (watch.edge === (state ? -1 : 1)) return;
    try {
      watch.callback.call(undefined, event);
    } finally {
      if (!watch.repeats && this.byId.get(id) === watch) this.byId.delete(id);
    }
  }
}
