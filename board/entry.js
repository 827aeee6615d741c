require("./fresh");

module.exports = require("../dist/package/tools/index.js");
