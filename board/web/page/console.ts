import { send } from "./connection.js";
import { byId } from "./dom.js";

const code = byId<HTMLTextAreaElement>("code");
const form = byId<HTMLFormElement>("prompt");
const history: string[] = [];
let recalled = 0;

form.onsubmit = event => {
  event.preventDefault();
  if (!code.value.trim()) return;
  send({ enter: code.value });
  recalled = history.push(code.value);
  code.value = "";
};

// Shift and Enter starts a new line. The arrows leave a statement only from its first or its last line.
code.onkeydown = event => {
  const isBack = event.key === "ArrowUp" && !code.value.slice(0, code.selectionStart).includes("\n");
  const isOn = event.key === "ArrowDown" && !code.value.slice(code.selectionEnd).includes("\n");
  if (event.key === "Enter" && !event.shiftKey) form.requestSubmit();
  else if (isBack && recalled > 0) code.value = history[--recalled];
  else if (isOn && recalled < history.length) code.value = history[++recalled] ?? "";
  else return;
  event.preventDefault();
};

byId("interrupt").onclick = () => send({ interrupt: true });

export function showLines(lines: string[]): void {
  const log = byId("console");
  const isAtEnd = log.scrollTop + log.clientHeight >= log.scrollHeight - 8;
  log.textContent = lines.join("\n");
  if (isAtEnd) log.scrollTop = log.scrollHeight;
}
