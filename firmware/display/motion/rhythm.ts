// All that blinks at one rate shares one timer, and so keeps in step.
import { checkNumber } from "../../checks/check";
import type { Core, Task } from "../../chip/core";
import { scheduleStep, type Steps } from "../../chip/hooks/beat";
import { setFilter } from "../../chip/hooks/filters";
import { sendChanges } from "../../chip/state";
import { endTask } from "../../chip/tasks";
import { now, type Bytes } from "../../natives";
import { Motion } from "./stop";

export interface Rhythm extends Steps {
  /** Counts the phases. The odd ones are dark. */
  turn: number;
  followers: Follower[];
}

interface Follower extends Task {
  core: Core;
  rateMs: number;
}

/** Is run before RAM is sent, and may change it. With no rhythm, it must show all as it has been drawn. */
export type Blinker = (ram: Bytes, rhythm?: Rhythm) => void;

const rhythms: Record<number, Rhythm | undefined> = {};

/** Has a part of the glass blink, or with 0 ms ends that. `part` names it. */
export function setBlinking(core: Core, part: string, ms: number, blinker: Blinker): void {
  if (ms !== 0) checkNumber(ms, "ms", 20, 864e5);
  const name = Motion.Prefix + part;
  const running = core.tasks[name] as Follower | undefined;
  const isNew = !running || running.rateMs !== ms;
  if (isNew) endTask(core, name);
  if (!ms) return;
  const rhythm = rhythms[ms] || (rhythms[ms] = newRhythm(ms));
  // The timer is set anew in any case, since a bare clearInterval() may have removed it.
  clearTimeout(rhythm.timer);
  scheduleStep(rhythm, 0);
  if (isNew) follow(rhythm, core, name, blinker);
}

function newRhythm(ms: number): Rhythm {
  const rhythm: Rhythm = {
    turn: 0, followers: [], timer: 0, stepMs: ms, dueAt: now() + ms / 1000,
    step() {
      if (rhythms[ms] !== rhythm) return;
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
    finish() {
      follower.rateMs = 0;
      blinker(core.dataBus.wanted);
      setFilter(core, name);
      rhythm.followers = rhythm.followers.filter(each => each !== follower);
      if (!rhythm.followers.length && rhythms[rhythm.stepMs] === rhythm) {
        delete rhythms[rhythm.stepMs];
        clearTimeout(rhythm.timer);
      }
      sendChanges(core);
    },
  };
  core.tasks[name] = follower;
  rhythm.followers.push(follower);
  // If a mishap has taken the timer, nothing may stay dark.
  setFilter(core, name, ram => {
    blinker(ram, follower.rateMs && now() < rhythm.dueAt ? rhythm : undefined);
  });
  follower.rateMs = rhythm.stepMs;
  sendChanges(core);
}
