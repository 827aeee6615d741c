import type { Buzzer, Display } from "HT1621";

const enum Time {
  TickMs = 100,
  TicksPerSecond = 10,
  LampTestTicks = 10,
  AlarmTicks = 50,
}

type Mode = "lamp test" | "stopwatch" | "countdown" | "alarm" | "idle";
type Methods = Record<string, (...values: unknown[]) => unknown>;

/** A stopwatch and a countdown. It counts ticks and never reads the clock, so setTime() cannot upset it. */
export class Timer {
  mode: Mode = "idle";
  /** Rises with every tick; the watchdog looks at it. */
  progress = 0;
  private ticks = 0;
  private interval?: number;
  /** False once the user has drawn something, until the timer is next started. */
  private ownsGlass = false;
  private painting = false;

  constructor(
    private readonly lcd: Display,
    private readonly buzzer: Buzzer,
    private readonly row: number,
    /** Objects, and those of their methods that change the glass. */
    painters: [object, string][],
  ) {
    for (const painter of painters) {
      const target = painter[0] as Methods;
      for (const name of painter[1].split(" ")) target[name] = this.trap.bind(this, target[name]);
    }
  }

  /** Lights every segment and chirps, then starts the stopwatch. */
  boot(): void {
    this.enter("lamp test", Time.LampTestTicks);
    this.paint("fill");
    this.buzzer.beep(50);
  }

  /** Counts up from zero. */
  start(): void {
    this.enter("stopwatch", 0);
  }

  countdown(seconds: number): void {
    if (!(typeof seconds == "number" && seconds >= 0.1 && seconds <= 864e3)) {
      throw new Error("seconds must be a number from 0.1 to 864000");
    }
    this.enter("countdown", Math.round(seconds * Time.TicksPerSecond));
  }

  /** Holds the digits and ends an alarm. The ticks go on, so the watchdog stays fed. */
  stop(): void {
    if (this.mode == "alarm") {
      this.buzzer.stop();
      this.lcd.blink(0);
    }
    this.mode = "idle";
  }

  /** Stops ticking, as a bug would, to show the watchdog at work. `start` or `countdown` recovers. */
  stall(): void {
    this.stop();
    if (this.interval !== undefined) clearInterval(this.interval);
    this.interval = undefined;
  }

  private enter(mode: Mode, ticks: number): void {
    this.stall();
    this.lcd.stop();
    this.ownsGlass = true;
    this.mode = mode;
    this.ticks = ticks;
    this.interval = setInterval(this.tick.bind(this), Time.TickMs);
    if (mode != "lamp test") this.show();
  }

  private tick(): void {
    this.progress++;
    const mode = this.mode;
    if (mode == "idle") return;
    this.ticks += mode == "stopwatch" ? 1 : -1;
    if (mode == "stopwatch" || mode == "countdown") this.show();
    if (this.ticks > 0) return;
    if (mode == "countdown") this.alarm();
    else if (mode == "alarm") this.stop();
    else if (mode == "lamp test") {
      this.mode = "stopwatch";
      this.paint("clear");
      this.show();
    }
  }

  private alarm(): void {
    this.mode = "alarm";
    this.ticks = Time.AlarmTicks;
    if (this.ownsGlass) this.lcd.blink(250);
    const ring = () => this.buzzer.play([[4000, 150], [2000, 150], [0, 200]], ring);
    ring();
  }

  private show(): void {
    const fits = this.paint("print", this.ticks / Time.TicksPerSecond, this.row ? { decimals: 1, row: this.row } : 1);
    // Like any stopwatch, it rolls over when its digits run out.
    if (fits === false && this.mode == "stopwatch") {
      this.ticks = 0;
      this.show();
    }
  }

  /** Runs one of the display's methods, if the glass is the app's. */
  private paint(method: string, a?: unknown, b?: unknown): unknown {
    if (!this.ownsGlass) return;
    this.painting = true;
    try {
      return (this.lcd as unknown as Methods)[method](a, b);
    } finally {
      this.painting = false;
    }
  }

  /** Stands in for a method that draws. A call that is not the app's own takes the glass. */
  private trap(method: Methods[string], a: unknown, b: unknown, c: unknown): unknown {
    if (this.ownsGlass && !this.painting) {
      // What is left of the lamp test is not the user's.
      if (this.mode == "lamp test") this.paint("clear");
      if (this.mode == "alarm") this.lcd.blink(0);
      this.ownsGlass = false;
    }
    return method(a, b, c);
  }
}
