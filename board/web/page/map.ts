import type { MapQuestion, MapState } from "../protocol.js";
import { send } from "./connection.js";
import { byId, make, showPictures, tell } from "./dom.js";
import { drawSheet, nameOf, type Mark } from "./sheet.js";

const ICON = "icon ";
const DOUBLE_CLICK_MS = 500;
/** The next question usually comes sooner than this. */
const SLOW_MS = 1000;
const several = byId<HTMLInputElement>("several");
const fourteen = byId<HTMLInputElement>("fourteen");
const sixteen = byId<HTMLInputElement>("sixteen");
const chosen = new Set<string>();
const lowerFirst = new Set<string>();
let shapes: MapState["shapes"];
let question: MapQuestion;
let answeredAt = -Infinity;
let slowTimer: number | undefined;

function showWaiting(isWaiting: boolean): void {
  clearTimeout(slowTimer);
  byId("waiting").hidden = !isWaiting;
  byId("asking").ariaBusy = String(isWaiting);
}

function answer(text: string): void {
  answeredAt = performance.now();
  clearTimeout(slowTimer);
  slowTimer = setTimeout(showWaiting, SLOW_MS, true);
  send({ id: question.id, answer: text });
}

/** What the user sees outranks what was filled in, so only a part that was seen is asked for again at once. */
function onPick(part: string, mark: Mark, isAdding: boolean): void {
  const [name, isNaming] = [nameOf(part), question.wants === "name"];
  if (!question.seen.includes(name)) lowerFirst[part === name ? "delete" : "add"](name);
  if (isNaming && (isAdding || several.checked)) {
    several.checked = true;
    if (!chosen.delete(part)) chosen.add(part);
    showSheet();
  } else if (isNaming && mark !== "seen") {
    answer(name);
  } else if (mark !== "open") {
    answer(`redo ${name}`);
  }
}

function showSheet(): void {
  const sheet = byId("sheet");
  const focused = document.activeElement?.id;
  const scrolled = [...sheet.children].map(row => row.scrollLeft);
  const segmentCount = sixteen.checked ? 16 : fourteen.checked ? 14 : 7;
  sheet.replaceChildren(...drawSheet({ question, shapes, segmentCount, chosen, lowerFirst, onPick }));
  [...sheet.children].forEach((row, index) => (row.scrollLeft = scrolled[index] ?? 0));
  byId<HTMLButtonElement>("together").disabled = !chosen.size;
  if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
}

function showQuestion(): void {
  const { id, help, prompt, refusal, doubted, wants, seen, rows, hasCommons } = question;
  const active = document.activeElement;
  chosen.clear();
  several.checked = false;
  byId("help").textContent = help;
  tell("question", prompt);
  tell("refusal", refusal);
  byId("refused").hidden = !refusal;
  tell("doubted", doubted && `Ask for ${doubted.replace(ICON, "")} again`);
  byId("question").dataset.id = String(id);
  byId("yes-or-no").hidden = wants !== "yes or no";
  byId("rows").hidden = wants !== "rows";
  byId("name").hidden = byId<HTMLButtonElement>("done").disabled = wants !== "name";
  byId("ways").hidden = byId("redo-rows").hidden = !rows.length;
  byId("redo-commons").hidden = !rows.length || !hasCommons;
  byId("icons").replaceChildren(...seen.filter(part => part.startsWith(ICON)).map(part =>
    make("button", { title: "Ask for it again", onclick: () => answer(`redo ${part}`) }, part.slice(ICON.length))));
  showSheet();
  // The keyboard goes on from the question once the control that it was on has gone.
  if (active?.closest("[hidden], :disabled") || document.activeElement === document.body) {
    byId("question").focus({ preventScroll: true });
  }
}

for (const form of byId("answers").querySelectorAll("form")) {
  form.onsubmit = event => {
    event.preventDefault();
    answer((form.querySelector("input") as HTMLInputElement).value.trim());
    form.reset();
  };
}

for (const button of document.querySelectorAll<HTMLElement>("[data-answer]")) {
  button.onclick = () => answer(button.dataset.answer as string);
}
byId("doubted").onclick = () => answer(`redo ${question.doubted}`);
byId("together").onclick = () => answer([...chosen].map(nameOf).join(" "));
fourteen.onchange = sixteen.onchange = several.onchange = () => {
  if (!several.checked) chosen.clear();
  showSheet();
};

// The second click of a double-click would answer a question that nobody has seen.
byId("map").addEventListener("click", event => {
  if (event.detail < 2 || performance.now() - answeredAt > DOUBLE_CLICK_MS) return;
  event.stopPropagation();
  event.preventDefault();
}, true);

// A key answers from anywhere: y or n, or the first letter of a name.
byId("map").addEventListener("keydown", event => {
  const { key, target, repeat, ctrlKey, metaKey, altKey } = event;
  const isOnQuestion = target === byId("question");
  if (repeat && /^(Enter|[ yn])$/.test(key)) {
    event.stopPropagation();
    return event.preventDefault();
  }
  if (ctrlKey || metaKey || altKey || !(/^\w$/.test(key) || (key === "Enter" && isOnQuestion))) return;
  if (question.wants !== "yes or no") byId(question.wants).querySelector("input")?.focus();
  else if (/^[yn]$/i.test(key)) answer(key);
}, true);

export function showMap(news: Partial<MapState>): void {
  shapes = news.shapes ?? shapes;
  if (news.question ?? news.end) showWaiting(false);
  if (news.question) {
    question = news.question;
    showQuestion();
  }
  if (!news.end) return;
  byId("asking").hidden = true;
  byId("ended").hidden = false;
  showPictures("panel", news.end.glass ? [news.end.glass] : []);
  tell("last-words", news.end.words);
}
