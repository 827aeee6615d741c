// In a clone, builds each part of dist/package again if its own sources have changed. An installed package has no
// sources, and comes built. Run as a program, this also writes the package's type declarations.
const { spawn, spawnSync } = require("node:child_process");
const { createHash } = require("node:crypto");
const { once } = require("node:events");
const fs = require("node:fs");
const path = require("node:path");

// From Node 22.1, this makes the compiler load in a fraction of the time.
require("node:module").enableCompileCache?.();

const ROOT = path.join(__dirname, "..");
const BUILDER = ["board/package.ts", "board/driver", "board/program", "board/draw", "board/espruino", "board/families.ts", "firmware/types"];
const isDriver = name => !["app", "tools"].includes(name);
const driverSources = () => [...BUILDER, ...fs.readdirSync(path.join(ROOT, "firmware")).filter(isDriver).map(name => `firmware/${name}`)];

/** What each folder of dist/package is made from, beside package-lock.json. */
const SOURCES = {
  tools: () => ["board", "tsconfig.json"],
  types: () => ["board", "tsconfig.json", "firmware/types"],
  HT1621: driverSources,
  HT1622: driverSources,
  app: () => [...BUILDER, "firmware/app/main.ts", "firmware/app/face.ts", "firmware/app/timer.ts"],
  pages: () => [...BUILDER, "firmware/app/pages.ts"],
  mapper: () => [...BUILDER, "firmware/tools/mapper.ts"],
  checker: () => [...BUILDER, "firmware/tools/checker.ts"],
};
/** The tools come first, since they build the rest. Then each of these lists is built by a process of its own. */
const LANES = [["HT1621"], ["HT1622"], ["app", "pages", "mapper", "checker", "types"]];

const folderOf = part => path.join(ROOT, "dist", "package", part);

function checksum(part) {
  const hash = createHash("sha256");
  const add = file => {
    const stats = fs.statSync(file, { throwIfNoEntry: false });
    if (stats?.isDirectory()) fs.readdirSync(file).sort().forEach(name => add(path.join(file, name)));
    else if (stats) hash.update(path.relative(ROOT, file)).update(fs.readFileSync(file));
  };
  [...SOURCES[part](), "package-lock.json"].forEach(name => add(path.join(ROOT, name)));
  return hash.digest("hex");
}

function isStale(part) {
  const file = path.join(folderOf(part), "checksum");
  return !fs.existsSync(file) || fs.readFileSync(file, "utf8") !== checksum(part);
}

/** A folder is swapped in whole, so a build that fails or runs beside another leaves nothing half done. */
async function rebuild(parts, fill) {
  const drafts = parts.map(part => ({ part, sum: checksum(part), draft: `${folderOf(part)}.${process.pid}` }));
  try {
    if (drafts.length) await fill(drafts);
    for (const { part, sum, draft } of drafts.filter(each => isStale(each.part))) {
      fs.writeFileSync(path.join(draft, "checksum"), sum);
      fs.rmSync(folderOf(part), { recursive: true, force: true });
      fs.renameSync(draft, folderOf(part));
    }
  } finally {
    for (const { draft } of drafts) fs.rmSync(draft, { recursive: true, force: true });
  }
}

async function runBuilder(drafts) {
  const values = [path.join(folderOf("tools"), "package.js"), ...drafts.flatMap(({ part, draft }) => [part, draft])];
  const [status] = await once(spawn(process.execPath, values, { cwd: ROOT, stdio: ["ignore", 2, 2] }), "close");
  if (status !== 0) throw new Error("The build has failed.");
}

async function build(parts) {
  const staleIn = lane => lane.filter(part => parts.includes(part) && isStale(part));
  await rebuild(staleIn(["tools"]), ([{ draft }]) => require("./transpile").transpileTools(draft, folderOf("tools")));
  await Promise.all(LANES.map(lane => rebuild(staleIn(lane), runBuilder)));
}

const isClone = fs.existsSync(path.join(__dirname, "package.ts"));
if (isClone && require.main === module) {
  build(process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SOURCES)).catch(error => {
    process.stderr.write(`${error.message}\n`);
    process.exitCode = 1;
  });
} else if (isClone) {
  const stale = Object.keys(SOURCES).filter(part => part !== "types" && isStale(part));
  if (stale.length && spawnSync(process.execPath, [module.filename, ...stale], { stdio: ["ignore", 2, 2] }).status !== 0) {
    process.exit(1);
  }
}
