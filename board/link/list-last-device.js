// Preloaded into the espruino CLI on Linux. Its BlueZ scan does not wait for the name of the last device, and so leaves
// that one out. This has it ask about one device more.
const { createRequire } = require("node:module");

function withSpareDevice(adapter) {
  const devices = adapter.devices.bind(adapter);
  return Object.assign(adapter, { devices: () => devices().then(all => [...all, ...all.slice(0, 1)]) });
}

try {
  const library = createRequire(require.resolve("espruino/package.json"))("node-ble");
  const { createBluetooth } = library;
  library.createBluetooth = () => {
    const session = createBluetooth();
    const defaultAdapter = session.bluetooth.defaultAdapter.bind(session.bluetooth);
    session.bluetooth.defaultAdapter = () => defaultAdapter().then(withSpareDevice);
    return session;
  };
} catch {
  // The library is optional, and the CLI reports that it is missing.
}
