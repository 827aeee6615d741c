import type { Board } from "../board";

/** A finger is never quicker than this, and a program's debounce would miss a press that was. */
const SHORTEST_MS = 60;

interface Move {
  pin: string;
  isDown: boolean;
  /** How long the pin then stays so, at least. */
  ms: number;
}

/** Presses a board's buttons in the board's own time, which may run slower than the user's. */
export class Hand {
  private moves: Move[] = [];
  /** When each pin may next move, in microseconds. */
  private readonly freeAt = new Map<string, number>();

  constructor(private readonly board: Board) {}

  hold(pin: string): void {
    this.moves.push({ pin, isDown: true, ms: SHORTEST_MS });
  }

  press(pin: string, ms: number): void {
    this.moves.push({ pin, isDown: true, ms }, { pin, isDown: false, ms: SHORTEST_MS });
  }

  /** It cuts a long press short. */
  release(pin: string): void {
    for (const move of this.moves) if (move.pin === pin) move.ms = Math.min(move.ms, SHORTEST_MS);
    this.freeAt.set(pin, Math.min(this.freeAt.get(pin) ?? 0, this.board.micros + SHORTEST_MS * 1000));
    this.moves.push({ pin, isDown: false, ms: SHORTEST_MS });
  }

  releaseAll(): void {
    for (const pin of new Set([...this.freeAt.keys(), ...this.moves.map(move => move.pin)])) this.release(pin);
  }

  /** Makes the moves that are due. */
  update(): void {
    const { inputs, micros } = this.board;
    this.moves = this.moves.filter(({ pin, isDown, ms }) => {
      if (micros < (this.freeAt.get(pin) ?? 0)) return true;
      this.freeAt.set(pin, micros + ms * 1000);
      if (isDown) inputs.press(pin);
      else inputs.release(pin);
      return false;
    });
  }
}
