import type * as Api from "HT1621";
import { Sizes, useBus, type Bus } from "../bus/bus";
import { check, checkOptions, checkRange, choose } from "../check";
import { addMethods } from "../methods";
import { Bytes, isArray } from "../natives";
import { Command, Slot, slotOf } from "./commands";
import { readingMethods } from "./reading";
import { every, Resource, type Release } from "./resources";

/** A chip as the display, the buzzer and the counter see it. */
export interface Chip extends Api.Chip {
  repairs: number;
  lines: Api.Pins;
  wire: Bus;
  /** How many batches are open. */
  hold: number;
  /** How long a refresh keeps the interpreter busy, as `init` measured it. */
  refreshCostMs: number;
  /** Set by the watchdog or time base that has the counter. A refresh calls it, and leaves the counter alone. */
  onRefresh?: (intervalMs: number) => void;
  /** Remembers commands and sends them. While the chip sleeps they wait for `wake`, unless `always`. */
  change(codes: readonly number[], always?: 1): void;
  /**
   * Takes a resource from its holder, then lets `acquire` have it. In that order, because Espruino
   * gives a new timer the ID of one that has gone. Returns what the holder had, if there was one.
   */
  claim(resource: number, acquire?: () => Release): unknown;
}

export function checkChip(chip: unknown): Chip {
  check(chip && (chip as Chip).wire, "chip", "what connect() returned");
  return chip as Chip;
}

/** Starts a chip. `twoKilohertz` is its model's code for that pitch; a `refreshMs` of 0 means never. */
export function startChip(bus: Bus, kind: Chip["busKind"], lines: Api.Pins, clock: number, twoKilohertz: number, refreshMs: number): Chip {
  // The glass stays off until its RAM is clear.
  const settings = new Bytes([
    Command.Normal, clock, Command.SysEn, Command.Bias + 9, Command.Tone4k, Command.ToneOff,
    Command.F128, Command.WdtDis, Command.TimerDis, Command.IrqDis, Command.LcdOff,
  ]);
  const releases: (Release | undefined)[] = [];
  let asleep = false;

  /** Sends RAM and settings again. Only a `restart` clears the counter: a refresh is no kick. */
  function restore(restart?: 1): void {
    const codes: number[] = [].slice.call(settings);
    if (restart) codes.splice(Slot.Watchdog, 0, Command.ClrTimer, Command.ClrWdt);
    else if (chip.onRefresh) codes.splice(Slot.Watchdog, 3);
    // RAM goes first, so that the glass never turns on to rubbish. It needs no oscillator.
    bus.write(0, bus.wanted);
    if (asleep) chip.sleep();
    else bus.commandFrame(codes);
  }

  function damaged(): unknown {
    return refreshMs && lines.rd !== undefined && "" + chip.read(0, Sizes.Ram) != "" + bus.sent;
  }

  const chip: Chip = addMethods(Object.assign(readingMethods(bus, lines), {
    busKind: kind,
    repairs: 0,
    lines,
    wire: bus,
    hold: 0,
    refreshCostMs: 0,
    write: bus.write,
  }), {
    command(given) {
      const codes: number[] = isArray(given) || given instanceof Bytes ? [].slice.call(given) : [given as number];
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
      } as const);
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
      restore(1);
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
      damaged();
      restore(1);
      chip.refreshCostMs = (getTime() - began) * 1000;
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

    claim(resource, acquire) {
      useBus();
      const release = releases[resource];
      delete releases[resource];
      if (release) release();
      if (acquire) releases[resource] = acquire();
      return release;
    },
  } satisfies Partial<Chip>);

  chip.init();
  chip.change([Command.LcdOn]);
  if (refreshMs) {
    releases[Resource.Refresh] = every(refreshMs, () => {
      if (damaged()) chip.repairs++;
      restore();
      if (chip.onRefresh) chip.onRefresh(refreshMs);
    });
  }
  return chip;
}
