// Espruino abandons a call on Ctrl-C, or when its stack or its memory runs out, and does not run `finally`.

/** For each call that is going on or was abandoned, what ends it. The innermost comes last. */
export const unfinished: (() => void)[] = [];
let isAwaitingIdle = false;

/** Has `end` called once the board is idle, unless the caller takes it off `unfinished` before then. */
export function endIfAbandoned(end: () => void): void {
  if (!isAwaitingIdle) {
    const endAll = () => {
      isAwaitingIdle = false;
      for (; unfinished.length; unfinished.pop()) unfinished[unfinished.length - 1]();
    };
    // A mishap in a watch swallows the timers that are due, and one in an event swallows the events. So both are used.
    setTimeout(endAll, 0);
    const bell = {} as Emitter;
    bell.on("go", endAll);
    bell.emit("go");
    isAwaitingIdle = true;
  }
  unfinished.push(end);
}
