// `ht1621 init`: a folder with a program, its profile and a test that passes.
import fs from "node:fs";
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import cmdShim from "cmd-shim";
import { applyEdits, modify, parse, type ParseError } from "jsonc-parser";
import { literal } from "../espruino/literal";
import { resolveNamed } from "../config/document";
import { findPanel, loadPanel } from "../config/panel";
import { UserError } from "../host/errors";
import { saveFile } from "../host/files";
import { BOARD, forShell, ROOT } from "../host/paths";
import { warnedProfile, type Options } from "./options";
import { longestRow } from "../demo/script";

const PACKAGE = "espruino-ht1621";

const APP = (draw: string) => `import * as HT1621 from "HT1621";
import * as profile from "HT1621-profile";

const chip = HT1621.connect(profile.pins, profile.options);
const lcd = new HT1621.Display(chip, profile.panel);
let seconds = 0;

function draw(): void {
  ${draw}
}

draw();
setInterval(() => {
  seconds++;
  draw();
}, 1000);
`;

const TEST = (check: string) => `const assert = require("node:assert/strict");
const path = require("node:path");
const { test } = require("node:test");
const { VirtualBoard } = require("${PACKAGE}");

test("it counts seconds", async () => {
  const board = await VirtualBoard.start({
    profile: path.join(__dirname, "profile.json"),
    app: path.join(__dirname, "app.ts"),
  });
  board.advance(3500);
  assert.equal(board.takeOutput(), "");
  ${check}
  assert.deepEqual(board.chip.violations, []);
});
`;

const SCRIPTS = {
  test: "node --test",
  demo: "ht1621 demo app.ts --board profile.json --watch",
  flash: "ht1621 flash app.ts --board profile.json",
};

const TSCONFIG = {
  compilerOptions: {
    target: "ES2022",
    module: "preserve",
    lib: ["ES2021"],
    types: [`${PACKAGE}/firmware`],
    strict: true,
    skipLibCheck: true,
    noEmit: true,
  },
  include: ["**/*.ts"],
};

function json(value: object): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

function withSlashes(file: string): string {
  return file.split(path.sep).join("/");
}

/** The node_modules, in the folder or above it, that has this package. */
function installedFor(folder: string): string | undefined {
  const modules = path.join(folder, "node_modules");
  if (fs.existsSync(path.join(modules, PACKAGE))) return modules;
  return path.dirname(folder) === folder ? undefined : installedFor(path.dirname(folder));
}

/** Does what `npm install` would do for a dependency on a folder, so that the test and the command run at once. */
async function installPackage(folder: string): Promise<void> {
  const installed = path.join(folder, "node_modules", PACKAGE);
  const command = path.join(folder, "node_modules", ".bin", "ht1621");
  fs.mkdirSync(path.dirname(command), { recursive: true });
  fs.symlinkSync(ROOT, installed, "junction");
  if (process.platform === "win32") await cmdShim(path.join(installed, "board", "bin.js"), command);
  else fs.symlinkSync(path.join(BOARD, "bin.js"), command);
}

/** The folder's package.json, with this package among its dependencies. Undefined if it is there already. */
function manifestFor(folder: string): string | undefined {
  const file = path.join(folder, "package.json");
  const text = fs.existsSync(file) ? fs.readFileSync(file, "utf8") : json({ private: true, scripts: SCRIPTS });
  const errors: ParseError[] = [];
  const manifest = parse(text.replace(/^\uFEFF/, ""), errors) as Record<string, object | undefined> | undefined;
  if (errors.length || !manifest) throw new UserError(`${file} is not valid JSON, so nothing was written.`);
  if (PACKAGE in { ...manifest.dependencies, ...manifest.devDependencies }) return undefined;
  const source = `file:${withSlashes(path.relative(folder, ROOT))}`;
  const formattingOptions = { insertSpaces: true, tabSize: 2 };
  return applyEdits(text, modify(text, ["devDependencies", PACKAGE], source, { formattingOptions }));
}

export async function init(given: string | undefined, options: Options): Promise<void> {
  const folder = path.resolve(given ?? ".");
  const { board, pins, piezo, options: chip, panel } = warnedProfile(options.board ?? "pico", options.panel);
  const installed = installedFor(folder);
  const schema = withSlashes(path.relative(
    folder,
    path.join(installed ?? path.join(folder, "node_modules"), PACKAGE, "board", "schemas", "profile.schema.json"),
  ));
  const isShipped = (file: string) => path.dirname(file) === path.join(BOARD, "panels");
  const usesDefault = !options.panel && resolveNamed(
    options.board ?? "pico", path.join(BOARD, "profiles"), ".", "board profile",
  ).startsWith(BOARD);
  const panelFile = usesDefault ? findPanel("pdc-6x1", ".") : options.panel && findPanel(options.panel, ".");
  // A panel that the profile has turned upside down is written out as it is seen.
  const shipped = panelFile && isShipped(panelFile) && isDeepStrictEqual(loadPanel(panelFile), panel)
    ? path.basename(panelFile, ".json")
    : undefined;

  const row = longestRow(panel);
  const icon = literal(Object.keys(panel.icons ?? {})[0] ?? "");
  const files: Record<string, string> = {
    "app.ts": APP(
      row === undefined
        ? `lcd.icon(${icon}, seconds % 2 == 1);`
        : `lcd.print(seconds${row ? `, { row: ${row} }` : ""});`,
    ),
    "app.test.js": TEST(
      row === undefined
        ? `assert.deepEqual(board.icons(), [${icon}]);`
        : `assert.equal(board.text(${row || ""}).trim(), "3");`,
    ),
    "profile.json": json({ $schema: schema, board, pins, piezo, ...chip, panel: shipped ?? "panel.json" }),
    ...(!shipped && { "panel.json": json(panel) }),
    "tsconfig.json": json(TSCONFIG),
  };
  const taken = Object.keys(files).filter(name => fs.existsSync(path.join(folder, name)));
  if (taken.length) {
    throw new UserError(
      `${folder} has ${taken.join(", ")} already, so nothing was written. Name a new folder: ht1621 init my-project`,
    );
  }

  const manifest = manifestFor(folder);
  if (manifest) files["package.json"] = manifest;
  for (const [name, text] of Object.entries(files)) saveFile(path.join(folder, name), text);
  if (!installed) await installPackage(folder);
  console.log(`Wrote ${Object.keys(files).join(", ")}. Check the pins in profile.json, then run:
${given ? `  cd ${forShell(given)}\n` : ""}  node --test
  npx ht1621 demo app.ts --board profile.json --watch
  npx ht1621 check --board profile.json
  npx ht1621 flash app.ts --board profile.json`);
}
