/** What only one user of a chip can have at a time. A scrolling row or a piezo pin adds its number. */
export const enum Resource {
  Refresh,
  Tone,
  Counter,
  Blink,
  Scroll = 8,
  Piezo = 32,
}

/** Gives a resource up: stops its timers, and leaves the chip quiet. */
export type Release = () => void;

/** Calls `fn` every `ms` until released, and `ended` then. */
export function every(ms: number, fn: () => void, ended?: () => void): Release {
  const timer = setInterval(fn, ms);
  return () => {
    clearInterval(timer);
    if (ended) ended();
  };
}
