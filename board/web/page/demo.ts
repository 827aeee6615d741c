import type { DemoState } from "../protocol.js";
import { send } from "./connection.js";
import { showConsole } from "./console.js";
import { byId, showPictures, tell } from "./dom.js";
import { showButtons, showSliders } from "./inputs.js";
import { sound } from "./sound.js";

for (const button of document.querySelectorAll<HTMLElement>("[data-enter]")) {
  button.onclick = () => send({ control: button.dataset.enter as string });
}

function showStatus(id: string, text: string, isAlert: boolean): void {
  byId(id).textContent = text;
  byId(id).classList.toggle("is-alert", isAlert);
}

export function showDemo(news: Partial<DemoState>): void {
  const { glasses, toneHz, watchdog, violations, buttons, sliders, outputs, error } = news;
  if (glasses) showPictures("glass", glasses);
  if (toneHz !== undefined) {
    showStatus("buzzer", toneHz ? `♪ ${toneHz} Hz` : "silent", toneHz > 0);
    sound(toneHz);
  }
  if (watchdog) showStatus("watchdog", watchdog, watchdog.startsWith("TIMED"));
  if (violations) {
    showStatus("violation-count", `${violations.count} violations`, violations.count > 0);
    tell("violations", violations.latest.join("\n"));
  }
  if (buttons) showButtons(buttons);
  if (sliders) showSliders(sliders);
  if (outputs) tell("outputs", outputs.length ? `Outputs: ${outputs.join(", ")}` : "");
  showConsole(news);
  if (error !== undefined) tell("error", error);
}
