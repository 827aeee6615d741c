import { randomBytes } from "node:crypto";
import vm from "node:vm";
import { Board, filesFor, profileFor, type BoardOptions } from "../board";
import { BOOT_FILE, type Files } from "../espruino/names";
import { BOARD_TYPES } from "../espruino/boards";
import type { Profile } from "../config/profile";
import { messageOf, UserError } from "../host/errors";
import { Clock, type ClockOptions } from "./clock";
import { LineConsole, refuseAsync, show, uncaught } from "./console";
import { addEmitters } from "./emitters";
import { EventLoop } from "./events";
import { createGpios, pullButtonsDown, type Gpio, type PinOptions } from "./gpio";
import { stubsHint } from "./hint";
import { libraryGlobals, libraryModules } from "./libraries";
import { moduleGlobals } from "./modules";
import { peripheralGlobals } from "./peripherals";
import { pinGlobals } from "./pins";
import { reportRejections } from "./promises";
import { createRealm } from "./realm";
import { systemGlobals } from "./system";
import { McuWatchdog } from "./watchdog";
import { Watches } from "./watches";

export interface VirtualOptions extends BoardOptions, ClockOptions, PinOptions {
  /** Built-ins that this build of Espruino lacks, such as "E.nativeCall". */
  without?: string[];
  /** Globals to add or replace, such as a stub of a sensor. A name such as "E.getTemperature" replaces a member. */
  globals?: Record<string, unknown>;
  /** Stand-ins for modules, by the name that require() is given. */
  modules?: Record<string, unknown>;
}

/** In real milliseconds: a typed line or a boot file that runs longer is taken to hang. */
const PATIENCE = 10_000;
const HUNG = `Uncaught Error: The code ran for ${PATIENCE / 1000} s on end, so the virtual board has stopped it.\r\n`;
const RUN_PROMISES = new vm.Script("");

/** Espruino's API as stubs under Node, in virtual time. It runs the built files. */
export class VirtualBoard extends Board {
  readonly clock: Clock;
  readonly storage = new Map<string, string>();
  /** How often the microcontroller's own watchdog has reset it. */
  watchdogResets = 0;
  /** @internal True once the host is about to cut the running code short. */
  isEnding?: () => boolean;
  private readonly chunks = new Set<string>();
  private readonly serial = `${randomBytes(4).toString("hex")}-${randomBytes(4).toString("hex")}`;
  private gpios: Gpio[] = [];
  private context!: vm.Context;
  private events!: EventLoop;
  private watches!: Watches;
  private watchdog!: McuWatchdog;
  /** What reset() or load() has asked for, once the running code returns. */
  private request?: "reset" | "load";
  private readonly console = new LineConsole(
    text => this.emit(text),
    code => this.guarded(() => {
      refuseAsync(code);
      return show(vm.runInContext(code, this.context, { timeout: PATIENCE }));
    }),
  );

  private constructor(profile: Profile, private readonly options: VirtualOptions, files: Files) {
    super(profile);
    const { family, mhz } = BOARD_TYPES[profile.board];
    this.clock = new Clock({ mhz, getTimeHz: family === "nrf52" ? 32768 : undefined, ...options });
    this.wires.listen((pin, high) => this.watches.edge(pin, high));
    this.store(files);
    this.resetMcu();
  }

  /** A board with nothing in Storage. */
  static blank(options: VirtualOptions = {}): VirtualBoard {
    return new VirtualBoard(profileFor(options, "pico"), options, {});
  }

  /** A board with the driver and the profile in Storage, and with `app` booted. */
  static async start(options: VirtualOptions = {}): Promise<VirtualBoard> {
    const profile = profileFor(options, "pico");
    const { files, maps } = await filesFor(profile, options);
    const board = new VirtualBoard(profile, options, files);
    board.maps = maps;
    board.reportBootError();
    return board;
  }

  get micros(): number {
    return this.clock.micros;
  }

  /** How many timers and watches are set. */
  get pending(): number {
    return this.events.timers.size + this.watches.byId.size;
  }

  /** @internal True if the driver's refresh is running. Its timer's task holds the chip, which counts the repairs. */
  get hasRefresh(): boolean {
    const holdsChip = (task: unknown) => Object.values(Object(task) as object).some(each => "repairs" in Object(each));
    return [...this.events.timers.values()].some(({ interval, values }) => interval && values?.some(holdsChip));
  }

  override get toneHz(): number {
    return this.gpios.find(({ name }) => name === this.profile.piezo)?.pwmHz || super.toneHz;
  }

  store(files: Files): void {
    for (const [name, text] of Object.entries(files)) this.storage.set(name, text);
  }

  run<T = unknown>(code: string): T {
    try {
      const json = JSON.stringify(vm.runInContext(code, this.context)) as string | undefined;
      return (JSON.parse(json ?? "null") ?? undefined) as T;
    } catch (error) {
      throw new Error(messageOf(error) + stubsHint(messageOf(error)), { cause: error });
    } finally {
      this.settle();
    }
  }

  advance(ms: number): void {
    for (const end = this.micros + ms * 1000; this.micros < end; ) {
      this.clock.idleUntil(Math.min(end, this.events.due, this.wires.nextEvent(), this.watchdog.due));
      this.wires.sync();
      if (this.micros >= this.watchdog.due) {
        this.watchdogResets++;
        this.resetMcu();
      } else if (this.micros >= this.events.due) {
        this.guarded(() => this.events.step());
        // A callback that does nothing still takes time.
        this.clock.spend(1000);
      }
    }
  }

  type(text: string): void {
    this.console.type(text);
  }

  /** @internal Clears up after the host has cut running code short. */
  afterCut(): void {
    const ofInterval = this.events.dropRunningTimer() ? "The interval that was running is gone, as it would be on a board.\r\n" : "";
    this.emit(`Execution Interrupted\r\n${ofInterval}>`);
  }

  override powerCycle(): void {
    this.clock.setTime(0);
    super.powerCycle();
  }

  resetMcu(): void {
    this.watchdog = new McuWatchdog(this.clock, this.profile.board);
    this.restart("load");
  }

  protected dutyOf(wire: string): number | undefined {
    return this.gpios.find(({ name, pwmHz }) => name === wire && pwmHz)?.duty;
  }

  protected receive(port: string, text: string): void {
    if (!(port in this.context)) throw new UserError(`This board has no ${port}.`);
    this.events.queue(() => (this.context[port] as { inject(text: string): void }).inject(text));
  }

  /** Starts a fresh interpreter. A "load" runs the boot file; a "reset" does not. */
  private restart(kind: "reset" | "load"): void {
    const { clock, wires, inputs, watchdog, options } = this;
    const { board } = this.profile;
    const { context, addBuiltIns } = createRealm();
    this.context = context;
    const gpios = (this.gpios = createGpios(board, wires, options));
    const events = (this.events = new EventLoop(clock, code => void vm.runInContext(code, context)));
    const emit = (text: string) => this.emit(text);
    const pins = pinGlobals(gpios, board, clock, inputs, () => this.beforeDriving(), emit);
    const builtIn = libraryModules(board);
    const modules = ["Storage", ...Object.keys(builtIn)];
    this.watches = new Watches(events, ({ name }) => pins[name]);
    this.request = undefined;
    this.console.drop();
    inputs.forgetUses();
    clock.spend(10_000);
    wires.release();
    clock.spend(100_000);
    pullButtonsDown(gpios);
    const withEvents = addEmitters(context, event => events.queue(event));
    reportRejections(context, error => this.emit(uncaught(error, [...this.storage.keys()])));
    [
      pins,
      peripheralGlobals(context, board),
      events.globals(),
      this.watches.globals(gpios, inputs, board, emit),
      moduleGlobals(context, { files: this.storage, chunks: this.chunks, bytes: BOARD_TYPES[board].storage }, { ...withEvents(builtIn), ...options.modules }),
      systemGlobals({
        context, board, clock, gpios, inputs, watchdog, modules, emit,
        sync: () => wires.sync(), beforeDriving: () => this.beforeDriving(),
      }),
      { getSerial: () => this.serial },
      { reset: () => void (this.request = "reset"), load: () => void (this.request = "load") },
    ].forEach(addBuiltIns);
    vm.runInContext("for (const each of [E, process]) Object.setPrototypeOf(each, Object.prototype)", context);
    for (const [name, value] of Object.entries({ ...withEvents(libraryGlobals(board)), ...options.globals })) {
      (vm.runInContext(`value => global.${name} = value`, context) as (value: unknown) => void)(value);
    }
    for (const name of options.without ?? []) vm.runInContext(`delete ${name}`, context);
    const runFile = (filename: string) =>
      void vm.runInContext(this.storage.get(filename) ?? "", context, { filename, timeout: PATIENCE });
    // As in jsflash.c, these run after reset() too, and .bootrst takes the place of the boot file.
    for (const name of [".boot0", ".boot1", ".boot2", ".boot3"]) this.guarded(() => runFile(name));
    const hasResetCode = this.storage.has(".bootrst");
    if (kind === "reset" && !hasResetCode) return;
    this.guarded(() => {
      runFile(hasResetCode ? ".bootrst" : BOOT_FILE);
      vm.runInContext('E["#oninit"]?.forEach(each => each()); if (typeof onInit == "function") onInit()', context);
    });
  }

  /** The host can cut code short anywhere, even in native code, so the board waits for that between frames. */
  private beforeDriving(): void {
    while (this.isEnding?.() && this.wires.isBetweenFrames);
  }

  /** Runs code as the interpreter does: what it throws goes to the console. */
  private guarded<T>(action: () => T): T | undefined {
    try {
      return action();
    } catch (error) {
      const hasHung = (error as { code?: string } | undefined)?.code === "ERR_SCRIPT_EXECUTION_TIMEOUT";
      this.emit(hasHung ? HUNG : uncaught(error, [...this.storage.keys()]));
      return undefined;
    } finally {
      this.settle();
    }
  }

  private settle(): void {
    RUN_PROMISES.runInContext(this.context);
    this.wires.sync();
    if (this.request) this.restart(this.request);
  }
}
