import type { DemoAction, MapAction } from "../protocol.js";
import { byId } from "./dom.js";

let sending: Promise<unknown> = Promise.resolve();

function showLost(isLost: boolean): void {
  byId("lost").hidden = !isLost;
  for (const main of document.querySelectorAll("main")) main.inert = isLost;
  byId<HTMLTextAreaElement>("code").disabled = isLost;
}

/** One at a time, so that a release cannot overtake its press. */
export function send(action: DemoAction | MapAction, onTaken?: () => void): void {
  sending = sending.then(() => fetch("action", { method: "POST", body: JSON.stringify(action) }))
    .then(onTaken, onTaken);
}

/** `onNews` gets the keys of the state that have changed. A state with an `end` is the last. */
export function listen<State>(onNews: (news: Partial<State>) => void, onLost: () => void): void {
  const events = new EventSource("events");
  events.onopen = () => showLost(false);
  events.onerror = () => {
    showLost(true);
    onLost();
  };
  events.onmessage = ({ data }: MessageEvent<string>) => {
    const news = JSON.parse(data) as Partial<State>;
    if ("end" in news) events.close();
    onNews(news);
  };
}
