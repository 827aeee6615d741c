// The tests keep out of the user's own folders. Their cache is under dist/, and is shared between their processes.
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");

process.env.XDG_CACHE_HOME = path.join(__dirname, "..", "..", "dist", "test-cache");
const state = (process.env.XDG_STATE_HOME = fs.mkdtempSync(path.join(os.tmpdir(), "ht1621 state ")));
process.once("exit", () => fs.rmSync(state, { recursive: true, force: true }));
