// The I2C and SPI masters, with nothing on their buses.
import type { Core } from "../cortex-m4/core";
import { baseOf, type EventRegisters } from "./events";

export const BUSES = [3, 4].map(baseOf);

const ENABLE = 0x500;
/** What ENABLE makes of the peripheral. */
const KIND = { spi: 1, i2c: 5, spiWithDma: 7 };
const TASK = { startRx: 0, startTx: 8, start: 0x10, stop: 0x14 };
const EVENT = { stopped: 0x104, ready: 0x108, endRx: 0x110, end: 0x118, endTx: 0x120, error: 0x124 };
const AT = { errorSource: 0x4c4, rx: 0x518, tx: 0x51c, rxPointer: 0x534, rxCount: 0x538 };
const NO_ACKNOWLEDGE = 2;
const IDLE_BYTE = 255;

/** Answers a write that has just been made to one of them. */
export function answerAsEmpty({ memory }: Core, registers: EventRegisters, base: number, offset: number): void {
  const kind = registers.get(base + ENABLE);
  if (offset === TASK.stop) {
    registers.fire(base + EVENT.stopped);
  } else if (kind === KIND.i2c && (offset === TASK.startRx || offset === TASK.startTx)) {
    registers.set(base + AT.errorSource, NO_ACKNOWLEDGE).fire(base + EVENT.error);
  } else if (kind === KIND.spi && offset === AT.tx) {
    registers.set(base + AT.rx, IDLE_BYTE).fire(base + EVENT.ready);
  } else if (kind === KIND.spiWithDma && offset === TASK.start) {
    const buffer = registers.get(base + AT.rxPointer);
    for (let index = 0; index < registers.get(base + AT.rxCount); index++) memory.write8(buffer + index, IDLE_BYTE);
    for (const event of [EVENT.endRx, EVENT.endTx, EVENT.end]) registers.fire(base + event);
  }
}
