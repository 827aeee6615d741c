#!/usr/bin/env node
require("./fresh");
require("../dist/package/tools/cli/main").runCommand(process.argv).then(status => (process.exitCode = status));
