import type { MapQuestion, MapState } from "../protocol.js";
import { send } from "./connection.js";
import { byId, make, showPicture, tell } from "./dom.js";
import { drawSheet, type Mark } from "./sheet.js";

const ICON = "icon ";
const several = byId<HTMLInputElement>("several");
const fourteen = byId<HTMLInputElement>("fourteen");
const chosen = new Set<string>();
let strokes: MapState["strokes"] = {};
let question: MapQuestion;

const answer = (text: string) => send({ id: question.id, answer: text });

/** What the user sees outranks what was filled in, so only a part that was seen is asked for again at once. */
function onPick(part: string, mark: Mark, isAdding: boolean): void {
  const isNaming = question.wants === "name";
  if (isNaming && (isAdding || several.checked)) {
    several.checked = true;
    if (!chosen.delete(part)) chosen.add(part);
    showSheet();
  } else if (isNaming && mark !== "seen") {
    answer(part);
  } else if (mark !== "open") {
    answer(`redo ${part}`);
  }
}

function showSheet(): void {
  const focused = document.activeElement?.id;
  byId("sheet").replaceChildren(...drawSheet({ question, strokes, prefersFourteen: fourteen.checked, chosen, onPick }));
  byId("together").hidden = !chosen.size;
  if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
}

function showQuestion(): void {
  const { id, help, prompt, refusal, wants, seen } = question;
  const active = document.activeElement;
  chosen.clear();
  several.checked = false;
  tell("help", help);
  tell("question", prompt);
  tell("refusal", refusal);
  byId("question").dataset.id = String(id);
  byId("yes-or-no").hidden = wants !== "yes or no";
  byId("rows").hidden = wants !== "rows";
  byId("name").hidden = byId("done").hidden = wants !== "name";
  byId("icons").replaceChildren(...seen.filter(part => part.startsWith(ICON)).map(part =>
    make("button", { title: "Ask for it again", onclick: () => answer(`redo ${part}`) }, part.slice(ICON.length))));
  showSheet();
  // The keyboard goes on from the question once the control that it was on has gone.
  if (active?.closest("[hidden]") || document.activeElement === document.body) {
    byId("question").focus({ preventScroll: true });
  }
}

function onSubmit(id: string, answerFor: (text: string) => string): void {
  const form = byId<HTMLFormElement>(id);
  form.onsubmit = event => {
    event.preventDefault();
    answer(answerFor((form.elements[0] as HTMLInputElement).value));
    form.reset();
  };
}

onSubmit("rows", sizes => sizes);
onSubmit("icon", name => ICON + name);
for (const button of document.querySelectorAll<HTMLElement>("[data-answer]")) {
  button.onclick = () => answer(button.dataset.answer as string);
}
byId("together").onclick = () => answer([...chosen].join(" "));
fourteen.onchange = several.onchange = () => {
  if (!several.checked) chosen.clear();
  showSheet();
};

export function showMap(news: Partial<MapState>): void {
  strokes = news.strokes ?? strokes;
  if (news.question) {
    question = news.question;
    showQuestion();
  }
  if (!news.end) return;
  byId("asking").hidden = true;
  byId("ended").hidden = false;
  showPicture("panel", news.end.glass);
  tell("last-words", news.end.words);
}
