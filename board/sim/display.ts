import type { Panel } from "HT1621";
import { litIcons, readRows } from "../draw/read";
import type { SimulatedChip } from "./chip";

/** A simulated chip with its glass. */
export class SimulatedDisplay {
  constructor(readonly chip: SimulatedChip, readonly panel: Panel) {}

  /** The pitch on its BZ pin, or 0. */
  get toneHz(): number {
    return this.chip.toneHz;
  }

  /** What a row of the glass reads as, with a space for each blank digit. */
  text(row = 0): string {
    return readRows(this.panel, this.visibleRam())[row];
  }

  /** The names of the lit icons. */
  icons(): string[] {
    return litIcons(this.panel, this.visibleRam());
  }

  visibleRam(): Uint8Array {
    const { ram, lit, settings } = this.chip;
    return ram.map(nibble => (lit ? nibble & ((1 << settings.commons) - 1) : 0));
  }
}
