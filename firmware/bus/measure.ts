const enum Measuring {
  Samples = 8,
  /** One tick of a 32 kHz getTime(), in microseconds. */
  Tick = 31,
}

/**
 * A lower bound on the microseconds that one step takes; `prepare(n)` gives a job of n steps.
 *
 * An interrupt makes a job seem slow, which would make pulses too short. So the fastest sample counts,
 * and a short job, which fits between frequent interrupts, may overrule the long one. The long job
 * gives up one tick, which is the margin on a fine clock. The short job does so only on a coarse one,
 * which cannot tell a tiny job from none, or takes a whole tick for it.
 */
export function measureStep(prepare: (steps: number) => () => void, steps: number): number {
  const times = [0, steps / 4, steps, steps / 128].map(count => {
    const job = prepare(count);
    let fastest = Infinity;
    for (let sample = Measuring.Samples; sample--; ) {
      const start = getTime();
      job();
      fastest = Math.min(fastest, getTime() - start);
    }
    return fastest * 1e6;
  });
  const tiny = times[3] - times[0];
  const tick = tiny > 1 && tiny < 25 ? 0 : Measuring.Tick;
  // No step takes less than a cycle at 1 GHz, whatever the clock says.
  return Math.max(Math.min((times[1] - times[0] - tick) * 4, times[2] - times[0] - Measuring.Tick) / steps, 0.001);
}
