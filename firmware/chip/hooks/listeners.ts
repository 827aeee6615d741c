// Lets any number of features hear that the glass is about to change.
import type { DrawListener } from "HT1621";
import type { Core } from "../core";

export interface Listener {
  /** It hears of a change that replaces one of these rows. With `Rows.All` it hears of every change. */
  interest: number;
  hear: DrawListener;
}

type Audience = Record<string, Listener | undefined>;

interface Heard extends Core {
  audience?: Audience;
}

/** Sets the listener of that name, or removes it. */
export function setListener(core: Heard, name: string, listener?: Listener): void {
  const audience = core.audience || (core.audience = {});
  if (listener) audience[name] = listener;
  else delete audience[name];
  const names = Object.keys(audience);
  core.announce = names.length ? announce.bind(null, audience, names) : undefined;
}

function announce(
  audience: Audience,
  names: string[],
  what: "digits" | "icons",
  rows: number,
  pending?: Uint16Array,
): void {
  const kept = pending && new Uint16Array(pending);
  for (const name of names) {
    const listener = audience[name];
    if (listener && listener.interest & rows) listener.hear(what);
  }
  if (kept) pending.set(kept);
}
