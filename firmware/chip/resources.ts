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

export function every(ms: number, fn: () => void): Release {
  return clearInterval.bind(null, setInterval(fn, ms));
}

/** Calls `fn` whenever IRQ falls. */
export function onFalling(irq: Pin, fn: () => void): Release {
  const watch = setWatch(() => fn(), irq, { repeat: true, edge: "falling" });
  return () => {
    try {
      clearWatch(watch);
    } catch (_gone) {
      // Ctrl-C or a bare clearWatch() has removed it already.
    }
  };
}
