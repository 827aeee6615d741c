import { refuse } from "./fail";

/** A Pin, from a Pin or its number, that is not among `taken`. */
export function checkPin(value: unknown, name: string, taken: object): Pin {
  // For a pin that the board lacks, Espruino's constructor gives an object that is no Pin.
  const pin: unknown = (value instanceof Pin || typeof value == "number") && new Pin(value);
  if (!(pin instanceof Pin) || +pin !== +(value as Pin)) refuse(name, "a pin of this board");
  for (const line in taken) if (+taken[line as keyof object] == +pin) refuse(name, "another pin than " + line);
  return pin;
}
