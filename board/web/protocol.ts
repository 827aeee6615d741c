// What passes between the ht1621 command and its page. The page gets the keys that have changed.

export interface DemoState {
  view: "demo";
  /** An SVG picture of each. */
  glasses: string[];
  toneHz: number;
  watchdog: string;
  violations: { count: number; latest: string[] };
  buttons: { pin: string; isPressed: boolean }[];
  sliders: { name: string; value: number }[];
  /** Such as "D13 on". */
  outputs: string[];
  /** The console's latest lines, and how many came before them. */
  log: { first: number; lines: string[] };
  /** True while the console waits for the rest of a statement. */
  isUnfinished: boolean;
  /** What to say if Ctrl-C is not taken at once. */
  whyBusy: string;
  /** Why the program did not build, or "". */
  error: string;
}

/** `enter` is a line that is typed at the demo's prompt. `control` is a command that a button or a slider gives. */
export type DemoAction = { enter: string } | { control: string } | { interrupt: true };

export interface MapQuestion {
  /** An answer quotes it, so that a late click cannot answer the next question. */
  id: number;
  help: string;
  prompt: string;
  wants: "yes or no" | "rows" | "name";
  refusal: string;
  /** The earlier answer that the refusal puts in doubt, or "". */
  doubted: string;
  /** How many digits each row has. */
  rows: number[];
  /** False on a chip whose commons are fixed. */
  hasCommons: boolean;
  /** Such as "3a" and "icon battery1". A colon comes once for each of its positions. */
  seen: string[];
  guessed: string[];
}

export interface MapState {
  view: "map";
  /** The ends of each segment's stroke, and the segments of a digit of 7, of 14 and of 16. */
  shapes: { strokes: Record<string, number[]>; kinds: (readonly string[])[] };
  question: MapQuestion;
  /** The last words, with an SVG picture of the panel if it is finished. */
  end: { words: string; glass: string };
}

export interface MapAction {
  id: number;
  answer: string;
}
