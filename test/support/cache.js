// The tests keep their cache under dist/, apart from the user's own, and share it between their processes.
process.env.XDG_CACHE_HOME = require("node:path").join(__dirname, "..", "..", "dist", "test-cache");
