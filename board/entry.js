require("./register");
module.exports = require("./index.ts");
