import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { loadPanel } from "../../board";
import { positionsOf } from "../../board/config/panel";
import { isLit, rowsOf } from "../../board/draw/read";
import { ht1621, onPort, scratchFolder } from "./command";
import { TARGET } from "./target";

/** Answers the mapper from what the glass shows, as a person would. The mapper is not told the panel. */
export function watcherOf(board) {
  const { panel } = board.profile;
  const order = rowsOf(panel).flat();
  const lit = () => positionsOf(panel).filter(({ position }) => isLit(board.visibleRam(), position));
  const nameOf = ({ place: [kind, index, segment], position }) => {
    if (kind === "icons") return index;
    const number = order.indexOf(panel.digits[index]) + 1;
    return segment === "dp" && panel.digits[index].colon?.some(dot => String(dot) === String(position)) ? `${number}dp ${number}:` : number + segment;
  };
  const yes = holds => (holds ? "y" : "n");
  return prompt => {
    if (!/[?)] $/.test(prompt)) return undefined;
    const question = prompt.split("\n").at(-1);
    if (/clearly lit/.test(question)) return yes(lit().length);
    if (/bias/.test(question)) return yes(board.chip.settings.bias === panel.bias);
    if (/How many digits/.test(question)) return rowsOf(panel).map(row => row.length).join(" ") || "0";
    if (/lack these/.test(question)) return "y";
    if (/pattern/.test(question)) return "y";
    if (/What is lit/.test(question)) return lit().map(nameOf).join(" ");
    if (/Is that what you see/.test(question)) {
      const shown = rowsOf(panel).map((_, row) => board.text(row)).join("");
      return yes(shown === "123456789012345678".slice(0, order.length) || /^(\d)\1*$/.test(shown) || (/stays blank|Every icon/.test(question) && /^[\d ]*$/.test(shown)));
    }
    return "quit";
  };
}

export function questionsIn(output) {
  return output.match(/(\(y[^)]*\)|lit\?|"4 4"\)) /g).length;
}

export function map(port, cwd, answer) {
  return ht1621(["map", "--board", TARGET.board, "--port", port, "--out", "my glass.json"], { cwd, answer });
}

export function assertMapped(cwd, panel) {
  const essence = ({ bias, commons, icons = {}, ...rest }) => ({
    bias, commons, icons, rows: rowsOf(rest).map(row => row.map(digit => ({ ...digit, colon: digit.colon?.map(String).sort() }))),
  });
  assert.deepEqual(essence(loadPanel(path.join(cwd, "my glass.json"))), essence(panel));
  assert.deepEqual(fs.readdirSync(cwd), ["my glass.json"]);
}

export function mappingScenario(blankBoard) {
  it("maps a PDC-6X1, filling in four of its digits, with at most 55 questions", async () => {
    const board = blankBoard(TARGET);
    const cwd = scratchFolder();
    const { code, output } = await onPort(board, port => map(port, cwd, watcherOf(board)));
    assert.equal(code, 0, output);
    assertMapped(cwd, board.profile.panel);
    assert.match(output, /Fill in digit 1, 2, 3, 4 from it/);
    assert.ok(questionsIn(output) <= 55, `${questionsIn(output)} questions`);
    const stack = board.takeStackUse?.() ?? 0;
    assert.ok(stack <= 4500, `${stack} bytes of stack`);
    assert.deepEqual(board.chip.violations, []);
  });
}
