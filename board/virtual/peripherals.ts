// Buses with nothing on them, so that a program for a sensor at least starts. Give `globals` or `modules` for real answers.
import vm from "node:vm";
import { BOARD_TYPES, type BoardName } from "../espruino/boards";

// They are made inside the board's realm, so that their arrays are the program's own kind.
const INERT = new vm.Script(`ports => {
  const nothing = () => undefined;
  // An idle bus is pulled high.
  const ones = count => new Uint8Array(count).fill(255);
  const define = (methods, ...instances) => {
    function Bus() {}
    Object.assign(Bus.prototype, methods);
    for (const name of instances) global[name] = new Bus();
    return Bus;
  };
  return {
    I2C: define({ setup: nothing, writeTo: nothing, readFrom: (_, count) => ones(count), readReg: (_, __, count) => ones(count) }, "I2C1", "I2C2", "I2C3"),
    SPI: define({
      setup: nothing, write: nothing, send4bit: nothing, send8bit: nothing,
      send: data => (typeof data == "number" ? 255 : typeof data == "string" ? "\\xFF".repeat(data.length) : ones(data.length)),
    }, "SPI1", "SPI2", "SPI3"),
    OneWire: define({
      reset: () => false, select: nothing, skip: nothing, write: nothing, search: () => [],
      read: count => (count === undefined ? 255 : ones(count)),
    }),
    Serial: define({
      setup: nothing, unsetup: nothing, setConsole: nothing, print: nothing, println: nothing, write: nothing,
      // As in jswrap_stream.c: bytes wait, up to a limit, until there is a listener.
      inject(text) {
        if (this["#ondata"]?.length) this.emit("data", text);
        else this.waiting = ((this.waiting ?? "") + text).slice(0, 512);
      },
      on(event, listener) {
        Object.prototype.on.call(this, event, listener);
        if (event == "data" && this.waiting) this.emit("data", this.read());
      },
      available() { return this.waiting?.length ?? 0; },
      read(count) {
        const text = (this.waiting ?? "").slice(0, count || undefined);
        this.waiting = this.waiting?.slice(text.length);
        return text;
      },
    }, ...ports),
  };
}`);

export function peripheralGlobals(context: vm.Context, board: BoardName): Record<string, unknown> {
  const ports = ["Serial1", "Serial2", ...(BOARD_TYPES[board].libraries.includes("bluetooth") ? ["Bluetooth"] : [])];
  return (INERT.runInContext(context) as (ports: string[]) => Record<string, unknown>)(ports);
}
