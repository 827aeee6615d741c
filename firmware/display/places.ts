// Sets of places along a strip. They are bits, since a loop over them would take too long.
import { bitOf } from "../natives";

/** Bit n stands for place n. */
export type Places = number;

export const enum Place {
  Nowhere = 0,
  Anywhere = -1,
}

/** @inline */
export function placesFrom(first: number, last: number): Places {
  return first > last ? Place.Nowhere : (2 << last) - (1 << first);
}

/** Narrows a set to the preferred places, unless it has none of them. @inline */
export function preferring(places: Places, preferred: Places): Places {
  return places & preferred || places;
}

/** @inline */
export function without(places: Places, place: number): Places {
  return places & ~(1 << place);
}

/** The first place of a set that one meets, going from `start` in steps of 1 or -1. There must be one. @inline */
export function firstFrom(places: Places, start: number, step: number): number {
  while (!bitOf(places, start)) start += step;
  return start;
}
