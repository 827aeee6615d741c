import type { Inputs } from "../sim/inputs";
import type { Wires } from "../sim/wires";

/** What a microcontroller is connected to. */
export interface World {
  wires: Wires;
  inputs: Inputs;
  onOutput: (text: string) => void;
}

/** A microcontroller from one power-on until the next: its processor, its pins and its console. */
export interface Machine {
  /** Microseconds since power-on, from counted cycles. */
  readonly micros: number;
  /** Those of them in which the processor has not slept, where that is tracked. */
  readonly microsAwake?: number;
  /** False until the console takes input. */
  readonly isReady: boolean;
  /** Set when its own watchdog or its program has asked for a reset. */
  readonly wantsReset: boolean;
  type(text: string): void;
  /** Runs for about `micros`, which should be 1000 or less: input and IRQ are served once a call. */
  run(micros: number): void;
  /** The most stack, in bytes, that was in use since the last call, where that is tracked. */
  takeStackUse?(): number;
  /** The duty of hardware PWM on a pin, where the machine makes no edges for that. */
  dutyOf?(pin: string): number | undefined;
  powerOff(): void;
}
