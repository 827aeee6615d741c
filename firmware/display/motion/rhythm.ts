// All that blinks at one rate shares one timer, and so keeps in step.
import { checkNoMore, checkNumber } from "../../checks/check";
import { Command, Slot } from "../../chip/commands";
import type { Core, Task } from "../../chip/core";
import { scheduleStep, type Steps } from "../../chip/hooks/beat";
import { setFilter, type Filter } from "../../chip/hooks/filters";
import { sendChanges, sendSetting } from "../../chip/state";
import { endTask } from "../../chip/tasks";
import { now } from "../../natives";
import { Motion } from "./stop";

export interface Rhythm extends Steps {
  /** Counts the phases. The odd ones are dark. */
  turn: number;
  followers: Follower[];
}

interface Follower extends Task {
  core: Core;
  rateMs: number;
  /** Undefined while all must show as it has been drawn. */
  liveRhythm: () => Rhythm | undefined;
}

/** Makes the filter that hides a part. The filter asks for its rhythm, since a wrapper to pass it would take stack. */
export type Blinker = (liveRhythm: Follower["liveRhythm"]) => Filter;

const rhythms: Record<number, Rhythm | undefined> = {};

/** Has a part of the glass blink, or with 0 ms ends that. `part` names it, and is empty for the whole glass. */
export function setBlinking(core: Core, part: string | number, ms: number, blinker: Blinker, extra?: unknown): void {
  checkNoMore(extra, "blink takes only ms");
  if (ms !== 0) checkNumber(ms, "ms", 20, 864e5);
  const name = Motion.Prefix + part;
  const running = core.tasks[name] as Follower | undefined;
  const isNew = !running || running.rateMs != ms;
  if (isNew) endTask(core, name);
  if (ms) {
    const rhythm = rhythms[ms] || (rhythms[ms] = newRhythm(ms));
    // The timer is set anew in any case, since a bare clearInterval() may have removed it.
    clearTimeout(rhythm.timer);
    scheduleStep(rhythm, 0);
    if (isNew) follow(rhythm, core, name, blinker);
  }
  if (isNew) sendChanges(core);
}

function newRhythm(ms: number): Rhythm {
  const rhythm: Rhythm = {
    turn: 0, followers: [], timer: 0, stepMs: ms, dueAt: now() + ms / 1000,
    step() {
      if (rhythms[ms] != rhythm) return;
      scheduleStep(rhythm, ms);
      rhythm.turn++;
      for (const follower of rhythm.followers) sendChanges(follower.core);
    },
  };
  return rhythm;
}

/** @inline */
function follow(rhythm: Rhythm, core: Core, name: string, blinker: Blinker): void {
  const follower: Follower = {
    core,
    rateMs: 0,
    // If a mishap has taken the timer, nothing may stay dark.
    liveRhythm: () => (follower.rateMs && now() < rhythm.dueAt ? rhythm : undefined),
    finish() {
      follower.rateMs = 0;
      // The whole glass blinks by a command. Having its filter send that would go over 4,000 bytes of stack.
      if (name == Motion.Prefix) sendSetting(core, Slot.Lcd, Command.LcdOn);
      setFilter(core, name);
      rhythm.followers = rhythm.followers.filter(each => each != follower);
      if (!rhythm.followers.length && rhythms[rhythm.stepMs] == rhythm) {
        delete rhythms[rhythm.stepMs];
        clearTimeout(rhythm.timer);
      }
      sendChanges(core);
    },
  };
  const filter = blinker(follower.liveRhythm);
  core.tasks[name] = follower;
  rhythm.followers.push(follower);
  setFilter(core, name, filter);
  follower.rateMs = rhythm.stepMs;
}
