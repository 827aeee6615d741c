import type * as Api from "HT1621";
import { Sizes, useBus, type Bus } from "../bus/bus";
import { check, checkOptions, checkRange, choose } from "../check";
import { addMethods } from "../methods";
import { Bytes, isArray } from "../natives";
import { Command, Slot, slotOf } from "./commands";
import { readingMethods } from "./reading";
import { Resource } from "./resources";

/** A chip as the display, the buzzer and the counter see it. */
export interface Chip extends Api.Chip {
  repairs: number;
  lines: Api.Pins;
  wire: Bus;
  /** How many batches are open. */
  hold: number;
  /** 0 for no refresh. */
  refreshMs: number;
  /** How long a refresh keeps the interpreter busy, as `init` measured it. */
  refreshCostMs: number;
  /** The watchdog or time base that has the counter. A refresh then leaves the counter alone. */
  counter?: object;
  irqWatch?: number | string;
  /** Set by a refresh: the counter's settings may be lost, and enabling it again should follow a clear. */
  doubtful?: boolean;
  /** Remembers commands and sends them. While the chip sleeps they wait for `wake`, unless `always`. */
  change(codes: readonly number[], always?: 1): void;
  /** Sends RAM and settings again. Without a `cause` it is a refresh, which must not count as a kick. */
  restore(cause?: Cause): void;
  /**
   * Takes a resource from its holder, whose timer stops and whose `release` is called. With a
   * `release` the caller is the new holder, and `tick` runs every `ms`. Truthy if there was a holder.
   */
  claim(resource: number, release?: () => void, tick?: () => void, ms?: number): unknown;
}

const enum Cause {
  Init = 1,
  Wake,
}

export function checkChip(chip: Chip | undefined): void {
  check(chip && chip.wire, "chip", "what connect() returned");
}

/** Starts a chip. `twoKilohertz` is its model's code for that pitch; a `refreshMs` of 0 means never. */
export function startChip(bus: Bus, lines: Api.Pins, clock: number, twoKilohertz: number, refreshMs: number): Chip {
  // The glass stays off until its RAM is clear.
  const settings = new Bytes([
    Command.Normal, clock, Command.SysEn, Command.Bias + 9, Command.Tone4k, Command.ToneOff,
    Command.F128, Command.WdtDis, Command.TimerDis, Command.IrqDis, Command.LcdOff,
  ]);
  const releases: ((() => void) | undefined)[] = [];
  const timers: number[] = [];
  let asleep = false;

  const chip: Chip = addMethods(Object.assign(readingMethods(bus, lines), {
    busKind: bus.kind,
    repairs: 0,
    lines,
    wire: bus,
    hold: 0,
    refreshMs,
    refreshCostMs: 0,
    write: bus.write,
  }), {
    command(given) {
      const codes: number[] = isArray(given) || given instanceof Bytes ? [].slice.call(given) : [given];
      checkRange(codes.length, "the number of codes", 1, 32);
      for (let i = codes.length; i--; ) {
        check((codes[i] & 255) === codes[i] && slotOf(codes[i]) >= 0, "code", "a command of HT1621.CMD other than TEST");
      }
      chip.change(codes, 1);
    },

    configure(given) {
      const now = settings[Slot.Bias];
      const drive = checkOptions(given || (0 as never), "drive", "bias, commons", {
        bias: now & 1 ? "1/3" : "1/2",
        commons: (now >> 2) - 6,
      });
      chip.change([Command.Bias + choose(drive.bias, "bias", ["1/2", "1/3"]) + 4 * checkRange(drive.commons, "commons", 2, 4) - 8]);
    },

    tone(hz) {
      const pitch = choose(hz, "hz", [0, 2000, 4000]);
      chip.change(pitch ? [twoKilohertz ^ (pitch > 1 ? 0x20 : 0), Command.ToneOn] : [Command.ToneOff]);
    },

    sleep() {
      useBus();
      asleep = true;
      // SYS DIS does nothing with an external clock, so everything is stopped by name.
      bus.commandFrame([Command.ToneOff, Command.IrqDis, Command.WdtDis, Command.TimerDis, Command.LcdOff, Command.SysDis]);
    },

    wake() {
      useBus();
      if (!asleep) return;
      asleep = false;
      chip.restore(Cause.Wake);
    },

    init() {
      useBus();
      // CS goes first, which ends any half-sent frame. Level before mode, so that no pin dips.
      for (const pin of Object.values(lines as unknown as Record<string, Pin>)) {
        if (pin !== lines.irq) digitalWrite(pin, 1);
        pinMode(pin, pin === lines.irq ? "input_pullup" : "output");
      }
      bus.pace();
      // A chip in TEST mode may take nothing else, and a new connection's glass goes dark before it is cleared.
      bus.commandFrame([Command.Normal, chip.refreshCostMs ? Command.Normal : Command.LcdOff]);
      const began = getTime();
      chip.restore(Cause.Init);
      chip.refreshCostMs = ((getTime() - began) * 1000 + 1) | 0;
    },

    close() {
      for (const resource of Object.keys(releases)) chip.claim(+resource);
    },

    change(codes, always) {
      useBus();
      if (always || !asleep) bus.commandFrame(codes);
      // Slot.None lies past the array's end, where a store does nothing.
      for (const code of codes) settings[slotOf(code)] = code;
    },

    restore(cause) {
      const codes: number[] = [].slice.call(settings);
      // Init reads too, since it times a refresh.
      if (cause != Cause.Wake && refreshMs && lines.rd !== undefined && "" + chip.read(0, Sizes.Ram) != "" + bus.sent && !cause) chip.repairs++;
      chip.doubtful = !cause;
      if (cause) codes.splice(Slot.Watchdog, 0, Command.ClrTimer, Command.ClrWdt);
      else if (chip.counter) codes.splice(Slot.Watchdog, 3);
      // RAM goes first, so that the glass never turns on to rubbish. It needs no oscillator.
      bus.write(0, bus.wanted);
      if (asleep) chip.sleep();
      else bus.commandFrame(codes);
    },

    claim(resource, release, tick, ms) {
      useBus();
      const holder = releases[resource];
      if (timers[resource]) clearInterval(timers[resource]);
      delete timers[resource];
      delete releases[resource];
      // The holder goes first, because Espruino gives a new timer the ID of one that has gone.
      if (holder) holder();
      if (release) releases[resource] = release;
      if (ms) timers[resource] = setInterval(tick!, ms);
      return holder;
    },
  } satisfies Partial<Chip>);

  chip.init();
  chip.change([Command.LcdOn]);
  // A refresh has nothing to release but its timer; any function will do.
  if (refreshMs) chip.claim(Resource.Refresh, useBus, chip.restore, refreshMs);
  return chip;
}
