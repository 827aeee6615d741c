require("./register");

const source = require("./index.ts");

// Named one by one, so that an ES module can import them.
exports.VirtualBoard = source.VirtualBoard;
exports.EmulatedBoard = source.EmulatedBoard;
exports.SimulatedChip = source.SimulatedChip;
exports.loadProfile = source.loadProfile;
exports.loadPanel = source.loadPanel;
exports.buildDriver = source.buildDriver;
exports.buildFirmware = source.buildFirmware;
exports.drawGlass = source.drawGlass;
exports.drawSvg = source.drawSvg;
