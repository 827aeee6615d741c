// Blinking. What is drawn stays in `wanted`, and a sender hides the parts that are dark on their way to the chip.
import { bitInGroup, isWiredTo, Sizes, type Patch } from "../../bus/bus";
import { checkInterval, checkNoMore } from "../../checks/check";
import { Command, Slot } from "../../chip/commands";
import { connected, Rows, TaskId, type Core, type SteppedTask } from "../../chip/core";
import { cachedExtras, sendChanges, sendSetting } from "../../chip/state";
import { dropTask, dropTasks, isRunning, resumeTask, scheduleStep, startTask } from "../../chip/tasks/tasks";
import { Bytes, now } from "../../natives";
import { Mark, type Glass, type Strip } from "../glass";
import { iconAt, setBit } from "../segments/icons";

const enum Slack {
  /** A timer may fire this many ms early. */
  EarlyMs = 2,
  /** A step that is this many seconds late has lost its timer to a mishap. Nothing may then stay dark. */
  LateSeconds = 0.1,
}

/** A field, an icon or the whole glass, as its ID says. */
interface Blink extends SteppedTask {
  /** When its first phase began, by getTime(). All that blinks at one rate shares this, and so keeps in step. */
  origin: number;
  /** A field's `litBits`. */
  fieldBits?: number[];
  /** What a field last showed, and the dark phase in which it stays lit since that has changed. */
  lastValue?: string;
  sparedPhase?: number;
}

export function blink(glass: Glass, ms: number, extra?: unknown): void {
  setBlink(glass.core, TaskId.GlassBlink, ms, extra);
}

export function blinkIcon(glass: Glass, name: string, ms: number): void {
  const position = iconAt(glass, name);
  setBlink(glass.core, TaskId.IconBlink + position, ms);
}

/** The ID is made of the field's first cell and its size, so two fields over the same digits share one blink. @cached */
export function blinkField(view: Glass, ms: number, extra?: unknown): void {
  const strip = view.strips[0];
  setBlink(view.core, TaskId.FieldBlink + 32 * strip.first + strip.size, ms, extra, strip);
}

/** Starts a blink, or with 0 ms ends it. @cached */
function setBlink(core: Core, id: TaskId, ms: number, extra?: unknown, field?: Strip): void {
  if (extra !== undefined) checkNoMore(extra, "blink takes only ms");
  if (ms !== 0) checkInterval(ms, "ms");
  if (resumeTask(core, id, ms)) return;
  dropTask(core, id);
  if (ms) {
    const origin = originFor(ms);
    const task: Blink = {
      core, id, purpose: ms, stepMs: ms, origin, dueAt: 0, step: stepBlink,
      fieldBits: field && (field.litBits || (field.litBits = bitsLitBy(field))),
    };
    core.sender = sendBlinking;
    startTask(task);
    schedulePhase(task);
  }
  sendChanges(core);
}

/** That of something which blinks at this rate on any chip, or else now. @inline */
function originFor(ms: number): number {
  let origin = now();
  for (const cs in connected) {
    for (const other of Object.values(connected[cs].tasks) as Blink[]) if (other.purpose === ms) origin = other.origin;
  }
  return origin;
}

/**
 * Works out a strip's `litBits`. A group's word has a byte for each address. A segment sets its bit in both nibbles of
 * that byte, hence 0x11, and a point or a colon only in the low one.
 */
function bitsLitBy(strip: Strip): number[] {
  const bits: number[] = [];
  for (let index = 16 * strip.low; index < 16 * strip.high; index++) {
    const source = strip.owner.segmentMap[index];
    if (isWiredTo(strip, source)) bits[index >> 4] |= ((source & 15) < Mark.PointBit ? 0x11 : 1) << bitInGroup(index);
  }
  return bits;
}

/** How many phases have passed at a time, with the fraction of the present one. The odd ones are dark. @inline */
function phasesAt(task: Blink, time: number): number {
  return ((time - task.origin) * 1000 + Slack.EarlyMs) / task.stepMs;
}

/** @cached */
function schedulePhase(task: Blink): void {
  task.dueAt = task.origin + (Math.floor(phasesAt(task, now()) + 1) * task.stepMs) / 1000;
  scheduleStep(task, 0);
}

/** @cached */
function stepBlink(task: Blink): void {
  if (!isRunning(task)) return;
  schedulePhase(task);
  sendBlinking(undefined, task.core);
}

/** The core's sender. It takes itself off the core once nothing blinks, and all is shown. @cached */
function sendBlinking(patch: Patch | undefined, core: Core): void {
  if (patch) core.bus.applyPatch(patch, { isHeld: true });
  if (core.isHeld) return;
  const ram = new Bytes(core.bus.wanted);
  const groups = new Int32Array(ram.buffer);
  const time = now();
  let isNeeded = false;
  let isGlassDark = false;
  for (const id in core.tasks) {
    const task = core.tasks[id] as Blink;
    if (task.origin) {
      const phases = time < task.dueAt + Slack.LateSeconds ? phasesAt(task, time) : 0;
      const isDark = Math.floor(phases) % 2;
      if (task.fieldBits) hideField(groups, task, task.fieldBits, phases, isDark);
      else if (task.id == TaskId.GlassBlink) isGlassDark = !!isDark;
      else if (phases) setBit(ram, task.id - TaskId.IconBlink, !isDark);
      isNeeded = true;
    }
  }
  cachedExtras(core).flushInstead(groups, 0, Sizes.Groups);
  switchGlass(core, isGlassDark);
  if (!isNeeded) core.sender = undefined;
}

/** A new value stays lit for this phase, and for the next too if less than half of this one is left. @inline */
function hideField(groups: Int32Array, task: Blink, bits: number[], phases: number, isDark: number): void {
  // The high nibbles pick out the segments alone, so a point or a colon that changes is no new value.
  let value = "";
  for (const group in bits) value += (groups[group] & (bits[group] >> 4)) + ",";
  if (task.lastValue && value != task.lastValue) task.sparedPhase = Math.floor(isDark ? phases : phases + 0.5);
  task.lastValue = value;
  if (isDark && Math.floor(phases) !== task.sparedPhase) for (const group in bits) groups[group] &= ~bits[group];
}

/** The whole glass blinks by a command. If sending that is cut short, the glass counts as dark. @inline */
function switchGlass(core: Core, isDark: boolean): void {
  if (isDark == !core.isBlinkedOff) {
    core.isBlinkedOff = true;
    sendSetting(core, Slot.Lcd, isDark ? Command.LcdOff : Command.LcdOn);
    core.isBlinkedOff = isDark;
  }
}

/** Ends every blink and scroll. */
export function stop(glass: Glass): void {
  const core = glass.core;
  dropTasks(core, TaskId.GlassBlink, TaskId.Last);
  core.scrolling = Rows.None;
  if (core.sender) core.sender(undefined, core);
}
