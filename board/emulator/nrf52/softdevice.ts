// Nordic's Bluetooth stack is in the image, but never runs: its supervisor calls are answered here.
import type { Core } from "../cortex-m4/core";
import type { Surroundings } from "../cortex-m4/soc";
import { FIRST_IRQ } from "../cortex-m4/system";

const CALL = {
  enable: 16, erasePage: 40, writeFlash: 41, randomBytesAvailable: 47, waitForEvent: 62, nextEvent: 72, temperature: 73,
  nextBleEvent: 97, addUuid: 99, encodeUuid: 101, deviceName: 125,
};
const EVENT_EXCEPTION = FIRST_IRQ + 22;
const PAGE_SIZE = 4096;
const [SUCCESS, NOT_FOUND, FLASH_DONE, WAIT_FOR_EVENT] = [0, 5, 2, 2];
const CALL_CYCLES = 60;

export class SoftDevice {
  private readonly events: number[] = [];

  constructor(
    private readonly core: Core,
    private readonly flash: Uint8Array,
    private readonly outside: Surroundings,
    private readonly onEnable: () => void,
  ) {}

  /** A call that is not named succeeds, and does nothing. */
  answer(call: number): void {
    const { core, flash } = this;
    const { r, memory } = core;
    const [first, second, third] = r;
    r[0] = SUCCESS;
    core.time.spent += CALL_CYCLES;
    switch (call) {
      case CALL.enable:
        core.system.priority[EVENT_EXCEPTION] = 6 << 5;
        return this.onEnable();
      case CALL.erasePage:
        flash.fill(255, first * PAGE_SIZE, (first + 1) * PAGE_SIZE);
        return this.announce(FLASH_DONE);
      case CALL.writeFlash:
        for (let index = 0; index < 4 * third; index++) flash[first + index] &= memory.read8(second + index);
        return this.announce(FLASH_DONE);
      case CALL.randomBytesAvailable:
        return memory.write8(first, 64);
      case CALL.waitForEvent:
        return core.hint(WAIT_FOR_EVENT);
      case CALL.nextEvent:
        if (this.events.length) memory.write32(first, this.events.shift() as number);
        else r[0] = NOT_FOUND;
        return;
      case CALL.temperature:
        return memory.write32(first, Math.round(4 * this.outside.temperature()));
      case CALL.nextBleEvent:
        r[0] = NOT_FOUND;
        return;
      case CALL.addUuid:
        return memory.write8(second, 2);
      case CALL.encodeUuid:
        return memory.write8(second, memory.read8(first + 2) > 1 ? 16 : 2);
      case CALL.deviceName:
        memory.write16(second, 4);
        if (first) memory.write32(first, Buffer.from("Test").readInt32LE());
    }
  }

  private announce(event: number): void {
    this.events.push(event);
    this.core.system.pend(EVENT_EXCEPTION);
  }
}
