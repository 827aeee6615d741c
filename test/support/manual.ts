import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { parser } from "#board/cli/main";
import { ROOT } from "./command";

export const DOCS = path.join(ROOT, "docs");
export const PAGES = [
  path.join(ROOT, "README.md"),
  ...fs.readdirSync(DOCS).filter(name => name.endsWith(".md")).map(name => path.join(DOCS, name)),
];

export const blocksOf = page => [...fs.readFileSync(page, "utf8").matchAll(/^```(\w*)\r?\n([^]*?)^```/gm)].map(
  ([, language, code]) => ({ language, code }),
);

const MAKEFILE = fs.readFileSync(path.join(ROOT, "Makefile"), "utf8");

/** Checks a shell line against the Makefile or the command's parser, and runs nothing. A mention may lack arguments. */
export function assertParses(line, { isWhole = true } = {}) {
  const words = line.replace(/ +#.*/, "").match(/"[^"]*"|\S+/g);
  if (words[0] === "make") {
    for (const word of words.slice(1)) {
      const [name, value] = word.split("=");
      const known = value === undefined ? `^\\.PHONY:.* ${name}( |$)` : `(given|option,[-a-z]*),${name}\\)`;
      assert.match(MAKEFILE, new RegExp(known, "m"), line);
    }
  } else if (words[0] === "npx") {
    const root = parser();
    const command = root.commands.find(each => words[1] === "ht1621" && each.name() === words[2]);
    assert.ok(command || ["--help", "--version"].includes(words[2]), line);
    if (!command) return;
    command.action(() => undefined).configureOutput({ writeErr: () => undefined });
    if (isWhole) root.parse(words.slice(2), { from: "user" });
    for (const flag of words.filter(word => /^--[a-z]/.test(word) && word !== "--help")) {
      assert.ok(command.options.some(({ long }) => long === flag), line);
    }
  } else {
    assert.match(line, /^(npm install|node --test|git clone|cd |export [A-Z0-9_]+=)/);
  }
}
