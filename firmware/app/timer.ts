import type { Buzzer, Chip, Display } from "HT1621";
import type { Face } from "./face";

/** Lengths of time, in tenths of a second. */
const enum Tenths {
  Second = 10,
  /** From here on, only whole seconds are shown. */
  Minute = 600,
  /** The longest sleep. The watchdog looks for progress this often. */
  Nap = 5,
  LampTest = 10,
  Alarm = 50,
  /** The alarm's digits are dark for this long, and then lit for as long. */
  Flash = 2.5,
}

type Mode = "lamp test" | "stopwatch" | "countdown" | "alarm" | "idle";
/** What the app has put on the glass: a time in tenths, or something else. */
type Shown = number | "lamps" | "dark";

/** @inline */
function isCounting(mode: Mode): boolean {
  return mode == "stopwatch" || mode == "countdown";
}

/** The tenths until the digits next change, or until the watchdog wants a sign of life. @inline */
function nextStep(mode: Mode, count: number, showsTenths: boolean): number {
  let step = mode == "alarm" ? Tenths.Flash : Tenths.Nap;
  if (isCounting(mode)) {
    const past = count % Tenths.Nap;
    step = showsTenths ? 1 : mode == "stopwatch" ? Tenths.Nap - past : Math.min(past + 1, count);
  }
  return step;
}

/** @inline */
function toShow(mode: Mode, count: number, hasTenths: boolean, shown?: Shown): Shown {
  let wanted: Shown = hasTenths ? count : count - (count % Tenths.Second);
  if (mode == "alarm") wanted = count % (2 * Tenths.Flash) ? "dark" : 0;
  else if (shown == "lamps" && !isCounting(mode)) wanted = "lamps";
  return wanted;
}

/**
 * A stopwatch and a countdown. It sleeps until the digits next change.
 * It adds up its sleeps and never reads the clock, so setTime() cannot upset it.
 */
export class Timer {
  mode: Mode = "idle";
  /** Rises with every tick; the watchdog looks at it. */
  progress = 0;
  /** The time so far, or the time that is left, in tenths. */
  private count = 0;
  /** The tenths from one tick to the next. */
  private step = 1;
  private ticker?: number;
  private shown?: Shown;
  /** False once the user has drawn something, until the timer is next started. */
  private ownsGlass = false;
  private isDrawing = false;

  /** `userTakes` is the kind of drawing by which the user takes the glass over. */
  constructor(
    private readonly chip: Chip,
    private readonly lcd: Display,
    private readonly buzzer: Buzzer,
    private readonly face: Face,
    private readonly userTakes: "digits" | "icons",
  ) {}

  /** Lights every segment and chirps, then starts the stopwatch. */
  boot(): void {
    this.chip.onDraw();
    this.lcd.fill();
    this.shown = "lamps";
    this.enter("lamp test", Tenths.LampTest);
    this.buzzer.beep(50);
  }

  /** Counts up from zero. */
  start(): void {
    this.stop();
    this.enter("stopwatch", 0);
  }

  countdown(seconds: number): void {
    if (!(typeof seconds == "number" && seconds >= 0.1 && seconds <= 864e3)) {
      throw new Error("seconds must be a number from 0.1 to 864000");
    }
    this.stop();
    this.enter("countdown", Math.round(seconds * Tenths.Second));
  }

  /** Holds the digits and ends an alarm. The ticks go on, so the watchdog stays fed. */
  stop(): void {
    const wasRinging = this.mode == "alarm";
    this.mode = "idle";
    if (!wasRinging) return;
    this.count = 0;
    this.buzzer.stop();
  }

  /** Stops ticking, as a bug would, to show the watchdog at work. `start` or `countdown` recovers. */
  stall(): void {
    this.stop();
    if (this.ticker) clearInterval(this.ticker);
    this.ticker = undefined;
  }

  private enter(mode: Mode, count: number): void {
    if (this.ticker) clearInterval(this.ticker);
    this.lcd.stop();
    this.chip.onDraw(this.giveUpGlass.bind(this));
    this.ownsGlass = true;
    this.mode = mode;
    this.count = count;
    // The first tick comes at once, and only draws. Drawing from here would take too much stack.
    this.step = 0;
    this.ticker = setInterval(this.tick.bind(this), 1);
  }

  private tick(): void {
    this.progress++;
    // A mishap may have left this set.
    this.isDrawing = false;
    this.advance();
    const hasTenths = this.count < Tenths.Minute && this.face.hasTenths;
    const step = nextStep(this.mode, this.count, hasTenths && this.ownsGlass);
    if (step != this.step) changeInterval(this.ticker!, 100 * (this.step = step));

    const wanted = toShow(this.mode, this.count, hasTenths, this.shown);
    if (wanted === this.shown || !this.ownsGlass) return;
    this.isDrawing = true;
    if (this.shown == "lamps") this.lcd.clear();
    this.shown = wanted;
    if (wanted == "dark") this.face.hide();
    else if (!this.face.show(+wanted / Tenths.Second) && this.mode == "stopwatch") {
      // Like any stopwatch, it rolls over when its digits run out.
      this.shown = this.count = 0;
      this.face.show(0);
    }
    this.isDrawing = false;
  }

  /** Moves the time on by a step. A mode whose time has run out gives way to the next. */
  private advance(): void {
    const mode = this.mode;
    if (mode == "stopwatch") this.count += this.step;
    else if (mode != "idle" && (this.count -= this.step) <= 0) {
      if (mode == "alarm") this.endAlarm();
      else if (mode == "countdown") this.count = this.startAlarm();
      else this.mode = "stopwatch";
    }
  }

  /** Returns how long it lasts. */
  private startAlarm(): number {
    const ring = () => this.mode == "alarm" && this.buzzer.play([[4000, 150], [2000, 150], [0, 200]], ring);
    this.mode = "alarm";
    setTimeout(ring, 0);
    return Tenths.Alarm;
  }

  private endAlarm(): void {
    this.mode = "idle";
    // Silencing it from here would take too much stack.
    setTimeout(this.buzzer.stop, 0);
  }

  /** Called before anyone draws. */
  private giveUpGlass(what: "digits" | "icons"): void {
    if (this.isDrawing || (what == "icons" && this.userTakes == "digits")) return;
    this.chip.onDraw();
    this.ownsGlass = false;
    if (this.shown == "lamps") this.lcd.clear();
    this.shown = undefined;
  }
}
