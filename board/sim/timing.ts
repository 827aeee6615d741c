import type { Limits } from "./limits";

export type Line = "cs" | "wr" | "rd" | "data";

export interface Violation {
  kind: "timing" | "slow clock" | "contention" | "undefined";
  message: string;
  /** Set for the rules that working devices often break. */
  rule?: "end of RAM" | "whole fields" | "clear first";
  /** In microseconds. */
  time: number;
}

export type Report = (kind: Violation["kind"], message: string, rule?: Violation["rule"]) => void;

/** Checks the time between edges. */
export class TimingChecker {
  /** The shortest WR half-period seen in a frame, in microseconds. */
  shortestWrHalf = Infinity;
  /** How much longer a time may have been than it seems, as in a sampled capture. */
  resolution = 0;
  edges: Limits["edges"];
  private readonly last: Record<Line, number> = { cs: -Infinity, wr: -Infinity, rd: -Infinity, data: -Infinity };
  private selected = false;
  private wrHigh = true;
  private hasRead = false;

  constructor(private readonly limits: Limits, private readonly report: Report) {
    this.edges = limits.edges;
  }

  edge(line: Line, high: boolean, time: number): void {
    const since = (other: Line) => time - this.last[other];
    const inFrame = (other: Line) => this.last[other] > this.last.cs;
    if (line === "cs") {
      if (high) this.atLeast("CS hold", Math.min(since("wr"), since("rd")), this.edges.csHold);
      else this.atLeast("CS high", since("cs"), this.limits.csHigh);
      this.selected = !high;
      this.hasRead = false;
    } else if (this.selected && line === "data") {
      if (this.wrHigh && inFrame("wr")) this.atLeast("DATA hold", since("wr"), this.edges.dataHold);
    } else if (this.selected) {
      this.atLeast("CS set-up", since("cs"), this.edges.csSetup);
      if (line === "wr") this.wrEdge(high, since("wr"), since("data"), inFrame("wr"));
      else this.rdEdge(high, since("rd"));
    }
    if (line === "wr") this.wrHigh = high;
    this.last[line] = time;
  }

  private wrEdge(rising: boolean, width: number, dataAge: number, inFrame: boolean): void {
    const name = rising ? "WR low" : "WR high";
    this.atLeast(name, width, this.limits.wrHalf);
    if (rising) this.atLeast("DATA set-up", dataAge, this.limits.dataSetup);
    if (!inFrame) return;
    this.shortestWrHalf = Math.min(this.shortestWrHalf, width);
    // Between the nibbles of a read-modify-write, WR rests high for as long as the caller computes.
    if (width - this.resolution > this.limits.longestWrHalf && (rising || !this.hasRead)) {
      this.report("slow clock", `${name} for ${width.toFixed(0)} us, over ${this.limits.longestWrHalf} us`);
    }
    this.hasRead = false;
  }

  private rdEdge(rising: boolean, width: number): void {
    this.hasRead = true;
    this.atLeast(rising ? "RD low" : "RD high", width, this.limits.rdHalf);
    if (rising) this.atLeast("RD to valid data", width, this.limits.rdValid);
  }

  private atLeast(name: string, micros: number, limit: number): void {
    if (micros + this.resolution < limit) this.report("timing", `${name} for ${micros.toFixed(3)} us, under ${limit} us`);
  }
}
