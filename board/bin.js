#!/usr/bin/env node
require("./register");
require("./cli/main.ts").main(process.argv);
