import type * as Api from "HT1621";
import { FrameId, idle, Sizes, type Bus } from "../bus/bus";
import { portableBus } from "../bus/portable";
import { thumbBus } from "../bus/thumb";
import { check, checkFunction, checkNumber, checkOptions, checkWhole, choose, fail } from "../check";
import { Command, Slot, slotOf } from "./commands";
import { checkLines } from "./lines";
import { modelOf } from "./models";
import { every, Resource, type Release } from "./resources";

/** The watchdog or time base that has the chip's counter. */
export interface CounterOwner {
  /** A refresh leaves the counter alone, and tells its owner instead. */
  refreshed(intervalMs: number): void;
}

/** True inside `modify`'s callback. Chips may share WR and DATA, so it bars them all. */
export let frameOpen = false;

export function checkBusFree(): void {
  if (frameOpen) fail("the bus is busy inside modify()");
}

/** By CS pin, so that connecting again ends the timers of the earlier connection. */
const connected: (Chip | undefined)[] = [];

export class Chip implements Api.Chip {
  busKind: "thumb" | "portable";
  repairs = 0;
  readonly lines: Api.Pins;
  readonly wire: Bus;
  /** How many batches are open. */
  hold = 0;
  counterOwner?: CounterOwner;
  /** How long a refresh keeps the interpreter busy, as measured by `init`. */
  refreshCostMs = 0;
  private readonly settings: Uint8Array;
  private readonly releases: (Release | undefined)[] = [];
  private readonly swapsTones: boolean;
  private readonly readsBack: boolean;
  private asleep = false;

  constructor(pins: Api.Pins, given?: Api.ChipOptions) {
    const lines = checkLines(pins);
    const options = checkOptions(given, "options", "model, vdd, clock, bus, refresh");
    const model = modelOf(options);
    const clock = Command.Xtal32k + 4 * choose(options.clock, "clock", ["crystal", "rc", "external"], 1);
    const portable = choose(options.bus, "bus", ["auto", "portable"], 0);
    const interval = options.refresh;
    if (interval !== undefined && interval !== 0) checkNumber(interval, "refresh", 100, 864e5);
    checkBusFree();

    const thumb = !portable && thumbBus(lines, model);
    this.wire = thumb || portableBus(lines, model);
    this.busKind = thumb ? "thumb" : "portable";
    this.lines = lines;
    this.swapsTones = model.swapsTones;
    this.readsBack = !!interval && lines.rd !== undefined;
    this.settings = new Uint8Array([
      Command.Normal, clock, Command.SysEn, Command.Bias + 9, Command.Tone4k, Command.ToneOff,
      Command.F128, Command.WdtDis, Command.TimerDis, Command.IrqDis, Command.LcdOn,
    ]);

    idle(lines);
    const earlier = connected[Number(lines.cs)];
    if (earlier) earlier.close();
    connected[Number(lines.cs)] = this;
    this.start([Command.Normal, Command.ToneOff, Command.IrqDis, Command.LcdOff]);
    if (interval) this.claim(Resource.Refresh, () => every(interval, this.renew.bind(this, interval)));
  }

  write(address: number, nibbles: readonly number[] | Uint8Array): void {
    // The bus checks the values. Only a refusal pays for finding out what was wrong.
    if (frameOpen || (address & 31) !== address || !(nibbles instanceof Uint8Array || nibbles instanceof Array) ||
      !this.wire.writeFrame(address, nibbles)) refuseWrite(address);
  }

  read(address: number, count: number): Uint8Array {
    this.checkRead(address, count);
    this.wire.begin(FrameId.Read, address);
    try {
      pinMode(this.lines.data, "input_pullup");
      return this.wire.receive(count);
    } finally {
      this.endRead();
    }
  }

  modify(address: number, count: number, fn: (nibble: number, address: number) => number): void {
    this.checkRead(address, count);
    checkFunction(fn, "fn");
    const wire = this.wire;
    const data = this.lines.data;
    // WR falls first, which makes the chip let go of DATA; the same call then turns DATA into an output.
    const halfPeriod = (digitalWrite as PinWriter).bind(null, [data, this.lines.wr]);
    frameOpen = true;
    try {
      wire.begin(FrameId.Write, address);
      for (; count--; address++) {
        pinMode(data, "input_pullup");
        const nibble = fn(wire.receive(1)[0], address);
        checkWhole(nibble, "fn's result", 0, 15);
        pinMode(data, "input_pullup", true);
        [0, 1, 2, 3, 4, 5, 6, 7].map(half => ((nibble >> (half >> 1)) & 1) * 2 + (half & 1)).forEach(halfPeriod);
        wire.sent[address] = wire.wanted[address] = nibble;
      }
    } finally {
      frameOpen = false;
      this.endRead();
    }
  }

  command(codeOrCodes: number | readonly number[] | Uint8Array): void {
    const codes = (codeOrCodes instanceof Uint8Array || codeOrCodes instanceof Array ? codeOrCodes : [codeOrCodes]) as number[];
    checkWhole(codes.length, "the number of codes", 1, 32);
    for (let i = 0; i < codes.length; i++) {
      const code = codes[i];
      check((code & 255) === code && slotOf(code) !== undefined, "code", "a command of HT1621.CMD other than TEST");
    }
    this.change(codes, true);
  }

  configure(drive: { bias?: Api.Bias; commons?: number }): void {
    checkOptions(drive || (null as never), "drive", "bias, commons");
    const now = this.settings[Slot.Bias];
    const third = choose(drive.bias, "bias", ["1/2", "1/3"], now & 1);
    this.change([Command.Bias + third + 4 * choose(drive.commons, "commons", [2, 3, 4], (now >> 2) & 3)]);
  }

  tone(hz: number): void {
    const pitch = choose(hz, "hz", [0, 2000, 4000]);
    this.change(pitch ? [(pitch == 1) == this.swapsTones ? Command.Tone4k : Command.Tone2k, Command.ToneOn] : [Command.ToneOff]);
  }

  sleep(): void {
    checkBusFree();
    this.asleep = true;
    // SYS DIS does nothing with an external clock, so everything is stopped by name.
    this.wire.commandFrame([
      Command.ToneOff, Command.IrqDis, Command.WdtDis, Command.TimerDis, Command.LcdOff, Command.SysDis,
    ]);
  }

  wake(): void {
    checkBusFree();
    if (!this.asleep) return;
    this.asleep = false;
    this.restore(true);
  }

  init(): void {
    checkBusFree();
    idle(this.lines);
    this.start([Command.Normal]);
  }

  verify(): boolean {
    if (!this.matches()) return false;
    // An unconnected DATA line reads as all ones or all zeros too. Only a bit that changes proves a chip.
    const wire = this.wire;
    if (E.sum(wire.sent) % (15 * Sizes.Ram)) return true;
    const shown = wire.sent[31];
    const wanted = wire.wanted[31];
    wire.writeFrame(31, [shown ^ 8]);
    const answer = this.read(31, 1)[0];
    wire.writeFrame(31, [shown]);
    wire.wanted[31] = wanted;
    return answer == (shown ^ 8);
  }

  close(): void {
    checkBusFree();
    for (const resource of Object.keys(this.releases)) this.claim(Number(resource));
    const cs = Number(this.lines.cs);
    if (connected[cs] === this) delete connected[cs];
  }

  /**
   * Takes a resource from its holder, then lets `acquire` have it. In that order, because Espruino
   * gives a new timer the ID of one that has gone. Returns whether there was a holder.
   */
  claim(resource: number, acquire?: () => Release): boolean {
    checkBusFree();
    const release = this.releases[resource];
    delete this.releases[resource];
    if (release) release();
    if (acquire) this.releases[resource] = acquire();
    return !!release;
  }

  /** Remembers commands and sends them. While the chip sleeps they wait for `wake`, unless `always`. */
  change(codes: number[], always?: boolean): void {
    checkBusFree();
    if (always || !this.asleep) this.wire.commandFrame(codes);
    // Slot.None lies past the array's end, where a store does nothing.
    for (const code of codes) this.settings[slotOf(code)!] = code;
  }

  private start(firstCodes: number[]): void {
    if (this.lines.irq !== undefined) pinMode(this.lines.irq, "input_pullup");
    this.wire.pace();
    this.wire.commandFrame(firstCodes);
    const began = getTime();
    if (this.readsBack) this.matches();
    this.restore(true);
    this.refreshCostMs = (getTime() - began) * 1000;
  }

  /** Sends RAM and settings. `restart` clears the counter as well, which a refresh must not do. */
  private restore(restart: boolean): void {
    const wire = this.wire;
    const codes: number[] = [].slice.call(this.settings);
    if (restart) codes.splice(Slot.Watchdog, 0, Command.ClrTimer, Command.ClrWdt);
    else if (this.counterOwner) codes.splice(Slot.Watchdog, 3);
    // RAM needs no oscillator. It goes first, so that the glass never turns on to rubbish.
    wire.writeFrame(0, new Uint8Array(wire.wanted));
    if (this.asleep) this.sleep();
    else wire.commandFrame(codes);
  }

  private renew(intervalMs: number): void {
    if (this.readsBack && !this.matches()) this.repairs++;
    this.restore(false);
    if (this.counterOwner) this.counterOwner.refreshed(intervalMs);
  }

  private matches(): boolean {
    return E.toString(this.read(0, Sizes.Ram)) == E.toString(this.wire.sent);
  }

  private checkRead(address: number, count: number): void {
    if (frameOpen || this.lines.rd === undefined || (address & 31) !== address || (count & 63) !== count ||
      !count || address + count > Sizes.Ram) refuseRead(this.lines, address, count);
  }

  /** CS rises first, so that the chip has let go of DATA before it is driven. */
  private endRead(): void {
    digitalWrite([this.lines.data, this.lines.cs], 3);
    pinMode(this.lines.data, "output");
  }
}

function refuseWrite(address: number): void {
  checkBusFree();
  checkWhole(address, "address", 0, 31);
  fail(`nibbles must be an array of 1 to ${Sizes.Ram - address} whole numbers from 0 to 15`);
}

function refuseRead(lines: Api.Pins, address: number, count: number): void {
  checkBusFree();
  check(lines.rd !== undefined, "pins.rd", "given in order to read");
  checkWhole(address, "address", 0, 31);
  checkWhole(count, "count", 1, Sizes.Ram - address);
}

export function checkChip(chip: unknown): Chip {
  check(chip instanceof Chip, "chip", "what connect() returned");
  return chip;
}
