// The package ships as TypeScript, so that it installs from git with no build step.
const path = require("node:path");

const root = path.join(__dirname, "..");

require("ts-node").register({
  project: path.join(root, "tsconfig.json"),
  transpileOnly: true,
  skipIgnore: true,
  scope: true,
  scopeDir: root,
});
