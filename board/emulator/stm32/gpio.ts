import type { Drive } from "../../sim/wires";
import { bit, wordOf } from "../cortex-m4/bits";
import type { RegisterFile } from "../cortex-m4/memory";
import type { Surroundings } from "../cortex-m4/soc";

const BASE = 0x40020000;
const PORT_SIZE = 0x400;
const PORTS = 8;
const [MODE, OUTPUT_TYPE, PULL, INPUT, OUTPUT, SET_AND_RESET] = [0, 4, 12, 16, 20, 24];
const PULLS: Drive[] = ["float", "pull-up", "pull-down", "float"];

export class Gpio {
  private readonly drives = new Array<Drive>(16 * PORTS).fill("float");

  constructor(private readonly registers: RegisterFile, private readonly outside: Surroundings) {}

  static holds(address: number): boolean {
    return address >= BASE && address < BASE + PORTS * PORT_SIZE;
  }

  read(address: number): number {
    const firstPin = 16 * Math.floor((address - BASE) / PORT_SIZE);
    return address % PORT_SIZE === INPUT ? wordOf(index => this.outside.isHigh(firstPin + index), 16) : this.registers.get(address);
  }

  write(address: number, value: number): void {
    const { registers } = this;
    const port = address - (address % PORT_SIZE);
    if (address === port + SET_AND_RESET) registers.set(port + OUTPUT, (registers.get(port + OUTPUT) & ~(value >>> 16)) | (value & 0xffff));
    else registers.set(address, value);
    const [modes, types, pulls, levels] = [MODE, OUTPUT_TYPE, PULL, OUTPUT].map(offset => registers.get(port + offset));
    for (let index = 0; index < 16; index++) {
      const pin = (16 * (port - BASE)) / PORT_SIZE + index;
      const isOutput = ((modes >> (2 * index)) & 3) === 1;
      let drive = PULLS[(pulls >> (2 * index)) & 3];
      if (isOutput && !bit(levels, index)) drive = "low";
      else if (isOutput && !bit(types, index)) drive = "high";
      if (drive === this.drives[pin]) continue;
      this.drives[pin] = drive;
      this.outside.drive(pin, drive);
    }
  }
}
