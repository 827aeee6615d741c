// What the Thumb routine needs to know of a processor.

/** How native code reaches a pin. */
export interface PinRegisters {
  /** A register and a value that lower the pin, and then a pair that raises it. */
  levels: number[];
  /** The registers in which `mask` picks out what the pin reads, and what it drives. */
  sensed: number;
  driven: number;
  mask: number;
}

export interface Processor {
  /** Where a pin's registers should be. Nothing is proved yet. */
  registersOf(pin: PinInfo): PinRegisters;
  /** Its speed in MHz by getTime(), or a little more. No load of interrupts makes it come out lower. */
  mhz(): number;
}

/** Describes the processor that a pin belongs to, if that is of this family. */
export type ProcessorFinder = (pin: PinInfo) => Processor | undefined;
