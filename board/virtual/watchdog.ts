import { BOARD_TYPES, type BoardName } from "../espruino/boards";
import type { Clock } from "./clock";

/** The microcontroller's own watchdog. Only a reset disarms it. */
export class McuWatchdog {
  /** When it bites, in microseconds. */
  due = Infinity;
  private seconds?: number;
  private automatic = true;

  constructor(private readonly clock: Clock, private readonly board: BoardName) {}

  /** In automatic mode the idle loop kicks, and here that never stops running. */
  enable(seconds: number, automatic = true): void {
    if (this.board === "esp8266") return;
    // An ESP32 takes whole seconds, and an nRF52 keeps the period that it was first given.
    if (this.board.startsWith("esp32")) this.seconds = Math.round(seconds);
    else if (BOARD_TYPES[this.board].family !== "nrf52" || this.seconds === undefined) this.seconds = seconds;
    this.automatic = automatic;
    this.kick();
  }

  kick(): void {
    this.due = this.automatic ? Infinity : this.clock.micros + (this.seconds ?? 0) * 1e6;
  }
}
