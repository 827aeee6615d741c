/** The sample rates that analysers offer, in MHz, slowest first. */
const USUAL_RATES = [0.01, 0.1, 1, 10, 100].flatMap(decade => [1, 1.2, 1.25, 1.6, 2, 2.4, 2.5, 3, 4, 4.8, 5, 6, 6.25, 8].map(figure => figure * decade));

/** How finely a capture was sampled. Where it does not say, this is the slowest usual rate that fits every edge so far. */
export class Resolution {
  /** In Hz. */
  stated?: number;
  /** The file's own step of time, in microseconds. */
  tick = 0;
  private periods = USUAL_RATES.map(mhz => 1 / mhz);

  /** In microseconds. */
  get micros(): number {
    return this.stated ? 1e6 / this.stated : Math.max(this.periods.at(0) ?? 0, this.tick);
  }

  /** Takes the time between two edges. */
  noteGap(micros: number): void {
    if (this.stated) return;
    const slack = Math.max(this.tick, 1e-3) * 1.01;
    const fits = (period: number) => period <= slack * 2 || Math.abs(micros - period * Math.max(Math.round(micros / period), 1)) <= slack;
    if (!this.periods.every(fits)) this.periods = this.periods.filter(fits);
  }
}
