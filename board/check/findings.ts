/** What `check` has found so far. Each finding is said at once, and again in the report. */
export class Findings {
  readonly lines: string[] = [];
  isWell = true;
  /** Names the display that the next findings are about, where there are several. */
  subject = "";

  good(text: string): void {
    this.add("ok", text);
  }

  /** For what rests on electrical behaviour that nobody has measured. It fails nothing. */
  hint(text: string, advice = ""): void {
    this.add("hint", text, advice);
  }

  fault(text: string, advice: string): void {
    this.isWell = false;
    this.add("FAULT", text, advice);
  }

  private add(kind: string, text: string, advice = ""): void {
    this.lines.push(`${kind}: ${this.subject}${text}`);
    console.log(`${kind}: ${this.subject}${text} ${advice}`.trimEnd());
  }
}
