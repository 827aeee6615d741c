// Preloaded into the espruino CLI, which opens only the serial ports that it lists. This adds the one that was asked for.
const { createRequire } = require("node:module");

const { SerialPort } = createRequire(require.resolve("espruino/package.json"))("serialport");

SerialPort.list = () => Promise.resolve([{ path: process.env.HT1621_PORT }]);
