// Preloaded into the espruino CLI, which opens only the serial ports that it lists. This adds the one that was asked for.
const { createRequire } = require("node:module");

const { SerialPort } = createRequire(require.resolve("espruino/package.json"))("serialport");

// The CLI leaves out a port that it takes for a built-in one, unless the port has a USB identity.
SerialPort.list = () => Promise.resolve([{ path: process.env.HT1621_PORT, vendorId: "0000", productId: "0000" }]);
