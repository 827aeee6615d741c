// In a clone, builds dist/package again if its sources have changed. An installed package has no sources, and comes built.
const { spawnSync } = require("node:child_process");
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const path = require("node:path");

// From Node 22.1, this makes the compiler load in a fraction of the time.
require("node:module").enableCompileCache?.();

const root = path.join(__dirname, "..");
const builder = path.join(__dirname, "package.ts");

/** What each folder of dist/package is made from. */
const SOURCES = {
  firmware: ["firmware", "board/package.ts", "board/driver", "board/program", "board/draw", "board/espruino", "package-lock.json"],
  tools: ["board", "firmware/types", "tsconfig.json", "package-lock.json"],
};

function checksum(names) {
  const hash = createHash("sha256");
  const add = file => {
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    if (stats?.isDirectory()) fs.readdirSync(file).sort().forEach(name => add(path.join(file, name)));
    else if (stats) hash.update(path.relative(root, file)).update(fs.readFileSync(file));
  };
  names.forEach(name => add(path.join(root, name)));
  return hash.digest("hex");
}

function freshen(part) {
  const folder = path.join(root, "dist", "package", part);
  const sum = checksum(SOURCES[part]);
  const isFresh = () => fs.existsSync(path.join(folder, "checksum")) && fs.readFileSync(path.join(folder, "checksum"), "utf8") === sum;
  if (isFresh()) return;
  // The folder is swapped in whole, so a build that fails or runs beside another leaves nothing half done.
  const draft = `${folder}.${process.pid}`;
  const { status } = spawnSync(process.execPath, ["-r", require.resolve("ts-node/register"), builder, part, draft], { cwd: root, stdio: ["ignore", 2, 2] });
  if (status === 0 && !isFresh()) {
    fs.writeFileSync(path.join(draft, "checksum"), sum);
    fs.rmSync(folder, { recursive: true, force: true });
    fs.renameSync(draft, folder);
  }
  fs.rmSync(draft, { recursive: true, force: true });
  if (status !== 0) process.exit(1);
}

if (fs.existsSync(builder)) Object.keys(SOURCES).forEach(freshen);
