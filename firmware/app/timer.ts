import type { Buzzer, Chip, Display, DrawListener } from "HT1621";
import type { Face } from "./face";

const enum Time {
  TickMs = 100,
  TicksPerSecond = 10,
  LampTestTicks = 10,
  AlarmTicks = 50,
}

type Mode = "lamp test" | "stopwatch" | "countdown" | "alarm" | "idle";

/** A stopwatch and a countdown. It counts ticks and never reads the clock, so setTime() cannot upset it. */
export class Timer {
  mode: Mode = "idle";
  /** Rises with every tick; the watchdog looks at it. */
  progress = 0;
  private ticks = 0;
  private interval?: number;
  /** False once the user has drawn something, until the timer is next started. */
  private ownsGlass = false;
  /** True while the lamp test is on the glass. */
  private isLampTest = false;
  private readonly listener: DrawListener;

  /** `userTakes` is the kind of drawing by which the user takes the glass over. */
  constructor(
    private readonly chip: Chip,
    private readonly lcd: Display,
    private readonly buzzer: Buzzer,
    private readonly face: Face,
    private readonly userTakes: "digits" | "icons",
  ) {
    this.listener = this.giveUpGlass.bind(this);
  }

  /** Lights every segment and chirps, then starts the stopwatch. */
  boot(): void {
    this.enter("lamp test", Time.LampTestTicks);
    this.lcd.fill();
    this.isLampTest = true;
    this.chip.onDraw(this.listener);
    this.buzzer.beep(50);
  }

  /** Counts up from zero. */
  start(): void {
    this.enter("stopwatch", 0);
    this.show();
  }

  countdown(seconds: number): void {
    if (!(typeof seconds == "number" && seconds >= 0.1 && seconds <= 864e3)) {
      throw new Error("seconds must be a number from 0.1 to 864000");
    }
    this.enter("countdown", Math.round(seconds * Time.TicksPerSecond));
    this.show();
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
    // Calling stall() would do as well, but takes two more frames of a small stack.
    if (this.mode == "alarm") this.buzzer.stop();
    if (this.interval !== undefined) clearInterval(this.interval);
    this.chip.onDraw();
    this.lcd.stop();
    this.ownsGlass = true;
    this.mode = mode;
    this.ticks = ticks;
    this.interval = setInterval(this.tick.bind(this), Time.TickMs);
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
    if (!this.ownsGlass) return;
    this.chip.onDraw();
    this.endLampTest();
    const fits = this.face.show(this.ticks / Time.TicksPerSecond);
    // Like any stopwatch, it rolls over when its digits run out.
    if (!fits && this.mode == "stopwatch") {
      this.ticks = 0;
      this.face.show(0);
    }
    this.chip.onDraw(this.listener);
  }

  private endLampTest(): void {
    if (this.isLampTest) this.lcd.clear();
    this.isLampTest = false;
  }

  /** Called before anyone else draws. */
  private giveUpGlass(what: "digits" | "icons"): void {
    if (what == "icons" && this.userTakes == "digits") return;
    this.chip.onDraw();
    this.ownsGlass = false;
    this.endLampTest();
    if (this.mode == "alarm") this.lcd.blink(0);
  }
}
