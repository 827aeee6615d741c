import type * as Api from "HT1621";
import { checkFunction, choose } from "../checks/check";
import { fail } from "../checks/fail";
import { Command, Slot } from "../chip/commands";
import { sendCommands } from "../chip/control/command";
import { TaskId, type Chip } from "../chip/core";
import { admitSubclass } from "../chip/setup/subclass";
import { isRunning } from "../chip/tasks/tasks";
import { now } from "../natives";
import { checkedCore } from "./chip";
import { finishCounter, stopCounter, takeCounter, type CounterTask, type Handle } from "./counter";

const enum Patience {
  /** Even the slowest oscillator ticks within 1.3 s. */
  Seconds = 1.4,
  CheckMs = 1500,
}

interface Ticker extends CounterTask {
  /** The command for its frequency. */
  rate?: number;
  /** When it last ticked, or was armed. */
  heardAt?: number;
}

export function TimeBase(this: Api.TimeBase, chip: Chip): void {
  const core = checkedCore(chip);
  if (core.pins.irq === undefined) fail("a time base needs pins.irq in connect()");
  const handle: Handle<Ticker> = { task: { core, id: TaskId.Counter, step: armIfSilent, finish: finishCounter } };
  this.start = startTicker.bind(null, handle);
  this.stop = stopCounter.bind(null, handle);
  admitSubclass(this, TimeBase);
}

function startTicker(handle: Handle<Ticker>, hz: number, fn: () => void): void {
  const ticker = handle.task;
  const core = ticker.core;
  const rate = Command.F1 + choose(hz, "hz", [1, 2, 4, 8, 16, 32, 64, 128]);
  checkFunction(fn, "fn");
  const isAtThatRate = isRunning(ticker) && core.settings[Slot.Rate] == rate;
  // Only a program that has a refresh expects to recover from a brown-out.
  takeCounter(ticker, tick.bind(null, ticker, fn), core.tasks[TaskId.Refresh] ? Patience.CheckMs : 0);
  ticker.rate = rate;
  if (!isAtThatRate) ticker.heardAt = -Infinity;
  ticker.step(ticker);
}

function tick(ticker: Ticker, fn: () => void): void {
  ticker.heardAt = now();
  fn();
}

/** Restarting the counter would disturb the ticks, so that waits until they have stopped. */
function armIfSilent(ticker: Ticker): void {
  if (Math.abs(now() - ticker.heardAt!) < Patience.Seconds) return;
  ticker.heardAt = now();
  // On some models WDT DIS stops the time base too, so it goes first.
  sendCommands(ticker.core, [Command.WdtDis, ticker.rate!, Command.ClrTimer, Command.TimerEn, Command.IrqEn]);
}
