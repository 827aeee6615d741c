// @part connect

const enum Measuring {
  Samples = 4,
  /** One tick of a 32 kHz getTime(), in microseconds. */
  Tick = 31,
  /** Samples that differ by more microseconds than this were interrupted, or the clock is coarse. */
  Jitter = 12,
}

export interface Measured {
  /** What one step takes, erring on the short side. */
  micros: number;
  /** False if interrupts may have made the step seem longer than it is. */
  steady: boolean;
}

/** Times one step of a job. Its `inputs` make it longer and longer, and the last takes `steps` more than the first. */
export function measureStep<Input>(job: (input: Input) => unknown, inputs: Input[], steps: number): Measured {
  const times: number[] = [];
  let steady = true;
  // A regular interrupt may hit every sample of one length alike, but hardly those of all lengths.
  for (const input of inputs) {
    let fastest = Infinity;
    let slowest = 0;
    for (let sample = 0; sample < Measuring.Samples; sample++) {
      const start = getTime();
      job(input);
      const micros = (getTime() - start) * 1e6;
      fastest = Math.min(fastest, micros);
      slowest = Math.max(slowest, micros);
    }
    times.push(fastest);
    if (slowest - fastest > Measuring.Jitter) steady = false;
  }
  // No step takes less than a cycle at 1 GHz, whatever the clock says.
  return { micros: Math.max((times.pop()! - times[0] - Measuring.Tick) / steps, 0.001), steady };
}
