#!/usr/bin/env node
require("./fresh");
require("../dist/package/tools/cli/main").main(process.argv);
