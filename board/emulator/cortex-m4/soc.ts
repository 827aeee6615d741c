import type { Drive } from "../../sim/wires";
import type { Chip, Core } from "./core";

/** A microcontroller around a Cortex-M4. Pins are numbered 16 to a port on an STM32, and from P0 on an nRF52. */
export interface Soc extends Chip {
  readonly core: Core;
  /** True once the console's UART takes input. */
  readonly isListening: boolean;
  /** The name of the last peripheral that was used, of those that are not modelled. */
  unmodelled?: string;
  /** A wire has changed. */
  edge(pin: number, high: boolean): void;
  /** What its registers say of hardware PWM on a pin. No edges are made. */
  dutyOf(pin: number): number | undefined;
}

/** What is outside the microcontroller. */
export interface Surroundings {
  /** Bytes that wait to go into the console's UART. */
  readonly input: number[];
  output(byte: number): void;
  drive(pin: number, drive: Drive): void;
  isHigh(pin: number): boolean;
  /** From 0 to 1. */
  analog(pin: number): number;
  /** In degrees Celsius. */
  temperature(): number;
}

/** The console runs at 115,200 baud, whatever the image asks for, with ten bits to a byte. */
export const BYTES_PER_SECOND = 11_520;

/** Calls `action` once in each byte's time, for ever. */
export function everyByte({ time }: Core, action: () => void): void {
  const poll = () => {
    action();
    time.set(poll, time.cycles + time.hz / BYTES_PER_SECOND, poll);
  };
  poll();
}
