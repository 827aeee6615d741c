import type { DemoState } from "../protocol.js";
import { send } from "./connection.js";
import { byId, keepChildren, make, tell } from "./dom.js";

/** A board that takes longer than this over Ctrl-C is in a loop. */
const PATIENCE_MS = 250;

const code = byId<HTMLTextAreaElement>("code");
const form = byId<HTMLFormElement>("prompt");
const log = byId("console");
/** The last entry is the line that is being typed. */
const history = [""];
let recalled = 0;
let whyBusy = "";

form.onsubmit = event => {
  event.preventDefault();
  if (!code.value.trim()) return;
  send({ enter: code.value });
  history.splice(-1, 1, code.value, "");
  recalled = history.length - 1;
  code.value = "";
  log.scrollTop = log.scrollHeight;
};

function recall(step: number): void {
  if (recalled === history.length - 1) history[recalled] = code.value;
  code.value = history[(recalled += step)];
}

function interrupt(): void {
  const timer = setTimeout(() => tell("busy", whyBusy), PATIENCE_MS);
  code.value = "";
  send({ interrupt: true }, () => {
    clearTimeout(timer);
    tell("busy", "");
  });
}

// Shift and Enter starts a new line. The arrows leave a statement only from its first or its last line.
code.onkeydown = event => {
  const isBack = event.key === "ArrowUp" && !code.value.slice(0, code.selectionStart).includes("\n");
  const isOn = event.key === "ArrowDown" && !code.value.slice(code.selectionEnd).includes("\n");
  if (event.key === "Enter" && !event.shiftKey) form.requestSubmit();
  else if (event.key === "c" && event.ctrlKey && code.selectionStart === code.selectionEnd) interrupt();
  else if (isBack && recalled > 0) recall(-1);
  else if (isOn && recalled < history.length - 1) recall(1);
  else return;
  event.preventDefault();
};

byId("interrupt").onclick = interrupt;

/** Lines that are there stay as they are, so that a selection outlives new output. */
function showLog({ first, lines }: DemoState["log"]): void {
  const isAtEnd = log.scrollTop + log.clientHeight >= log.scrollHeight - 8;
  const keys = lines.map((_, index) => String(first + index));
  keepChildren(log, keys, key => make("span", {}, `${lines[Number(key) - first]}\n`));
  if (isAtEnd) log.scrollTop = log.scrollHeight;
}

export function showConsole(news: Partial<DemoState>): void {
  whyBusy = news.whyBusy ?? whyBusy;
  if (news.log) showLog(news.log);
  if (news.isUnfinished === undefined) return;
  byId("sign").textContent = news.isUnfinished ? ":" : ">";
  code.placeholder = news.isUnfinished ? "Go on, or press Ctrl-C" : "JavaScript, or .help";
}
