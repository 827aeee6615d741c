import type { Report, Violation } from "./timing";

/** Far more than a useful frame has. It bounds the memory that a stuck CS takes. */
const KEPT_BITS = 4096;

/** One CS-low period. */
export interface Frame {
  /** DATA at each rising edge of WR. */
  bits: string;
  /** How many times RD fell. */
  reads: number;
  commands: number[];
  /** In microseconds. */
  start: number;
  end: number;
}

export interface FrameTarget {
  ram: Uint8Array;
  execute(code: number): void;
  report: Report;
}

/** Decodes the clocks of one frame as they come. */
export class FrameDecoder {
  readonly frame: Frame;
  private id?: string;
  private address?: number;
  /** The bits of the ID, address, command or nibble under way. */
  private pending = "";
  /** RD clocks at the present address. */
  private bitsRead = 0;

  constructor(private readonly target: FrameTarget, start: number) {
    this.frame = { bits: "", reads: 0, commands: [], start, end: start };
  }

  write(high: boolean): void {
    const bit = high ? "1" : "0";
    if (this.frame.bits.length < KEPT_BITS) this.frame.bits += bit;
    this.pending += bit;
    if (this.id === undefined) {
      this.field(3, id => {
        this.id = id;
        if (!["100", "101", "110"].includes(id)) this.undefined(`frame ID ${id}`);
      });
    } else if (this.id === "100") {
      this.field(9, bits => {
        const code = parseInt(bits.slice(0, 8), 2);
        if (this.frame.bits.length < KEPT_BITS) this.frame.commands.push(code);
        this.target.execute(code);
      });
    } else if (this.address === undefined) {
      this.field(6, bits => (this.address = parseInt(bits, 2)));
    } else if (this.id === "101") {
      this.writeData(this.address);
    } else {
      this.pending = "";
      this.undefined("a WR clock after the address of a frame that is no write");
    }
  }

  /** The bit that the chip drives as RD falls, if it drives any. */
  read(): boolean | undefined {
    this.frame.reads++;
    if (this.address === undefined || this.pending || this.bitsRead === 4) return this.undefined("an RD clock out of turn");
    if (this.address >= this.target.ram.length) return this.undefined(`a read past address ${this.target.ram.length - 1}`);
    const bit = (this.target.ram[this.address] >> this.bitsRead++) & 1;
    if (this.id === "110" && this.bitsRead === 4) {
      this.bitsRead = 0;
      this.address++;
    }
    return bit === 1;
  }

  end(time: number): Frame {
    if (this.pending || this.bitsRead % 4) this.undefined("a frame that ends part-way through a field", "whole fields");
    this.frame.end = time;
    return this.frame;
  }

  private writeData(address: number): void {
    if (this.bitsRead % 4) this.undefined("a WR clock part-way through a read");
    this.bitsRead = 0;
    this.field(4, bits => {
      if (address >= this.target.ram.length) this.undefined(`a write past address ${this.target.ram.length - 1}`, "end of RAM");
      else this.target.ram[address] = parseInt([...bits].reverse().join(""), 2);
      this.address = address + 1;
    });
  }

  private field(length: number, use: (bits: string) => void): void {
    if (this.pending.length < length) return;
    const bits = this.pending;
    this.pending = "";
    use(bits);
  }

  private undefined(what: string, rule?: Violation["rule"]): undefined {
    this.target.report("undefined", what, rule);
    return undefined;
  }
}
