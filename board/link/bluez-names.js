// Preloaded into the espruino CLI on Linux. Its BlueZ scan does not wait for a device's name, so it gives that name to
// the next device, and leaves the last one out. This has each name ready before the scan asks for it.
const { createRequire } = require("node:module");

/** Passes what an async method of `holder` gives through `change`. */
function changeResult(holder, method, change) {
  const original = holder[method].bind(holder);
  holder[method] = async (...values) => change(await original(...values));
  return holder;
}

async function withNameReady(device) {
  const name = await device.getAlias().catch(() => "");
  return Object.assign(device, { getAlias: async () => name });
}

try {
  const library = createRequire(require.resolve("espruino/package.json"))("node-ble");
  const { createBluetooth } = library;
  library.createBluetooth = () => {
    const session = createBluetooth();
    changeResult(session.bluetooth, "defaultAdapter", adapter => changeResult(adapter, "getDevice", withNameReady));
    return session;
  };
} catch {
  // The library is optional, and the CLI reports that it is missing.
}
