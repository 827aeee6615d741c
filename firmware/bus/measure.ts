import { now } from "../natives";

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

/** How much too fast getTime() may run. An STM32 with no 32 kHz crystal counts an RC oscillator. @inline */
export function clockTolerance(pin: PinInfo): number {
  return pin.out_addr ? 1.15 : 1;
}

/**
 * Times one step of `job(first, second, input)`. A closure in their place would take more stack.
 * The `inputs` make the job ever longer, and the last takes `steps` more than the first.
 */
export function measureStep<First, Second, Input>(
  job: (first: First, second: Second, input: Input) => unknown,
  first: First,
  second: Second,
  inputs: Input[],
  steps: number,
): Measured {
  const times: number[] = [];
  let steady = true;
  // A regular interrupt may hit every sample of one length alike, but hardly those of all lengths.
  for (const input of inputs) {
    let fastest = Infinity;
    let slowest = 0;
    for (let sample = 0; sample < Measuring.Samples; sample++) {
      const start = now();
      job(first, second, input);
      const micros = (now() - start) * 1e6;
      fastest = Math.min(fastest, micros);
      slowest = Math.max(slowest, micros);
    }
    times.push(fastest);
    if (slowest - fastest > Measuring.Jitter) steady = false;
  }
  // No step takes less than a cycle at 1 GHz, whatever the clock says.
  return { micros: Math.max((times.pop()! - times[0] - Measuring.Tick) / steps, 0.001), steady };
}
