/** Time in cycles, and what is to happen at later ones. */
export class Schedule {
  /** The cycles of the present burst of instructions. Kept small, so that it stays a quick integer. */
  spent = 0;
  /** The burst ends when `spent` reaches this. */
  budget = 0;
  /** The cycles so far in which the processor has slept. */
  slept = 0;
  private earlier = 0;
  private readonly alarms = new Map<unknown, { cycle: number; action: () => void }>();

  constructor(readonly hz: number) {}

  get cycles(): number {
    return this.earlier + this.spent;
  }

  /** Ends the burst after this instruction, so that alarms and interrupts are looked at again. */
  endBurst(): void {
    this.budget = 0;
  }

  /** Replaces any alarm with the same key. */
  set(key: unknown, cycle: number, action: () => void): void {
    this.alarms.set(key, { cycle, action });
    this.endBurst();
  }

  cancel(key: unknown): void {
    this.alarms.delete(key);
  }

  ringDueAlarms(): void {
    for (const [key, alarm] of [...this.alarms]) {
      if (alarm.cycle > this.cycles || this.alarms.get(key) !== alarm) continue;
      this.alarms.delete(key);
      alarm.action();
    }
  }

  /** Starts a burst that lasts until the next alarm, or until `end`. A sleeping processor spends it at once. */
  startBurst(end: number, isAsleep: boolean): void {
    let next = end;
    for (const { cycle } of this.alarms.values()) next = Math.min(next, cycle);
    const sleep = isAsleep ? Math.max(next - this.cycles, 0) : 0;
    this.slept += sleep;
    this.earlier = this.cycles + sleep;
    this.spent = 0;
    this.budget = Math.min(Math.ceil(next - this.earlier), 1e8) | 0;
  }
}
