// Preloaded into the espruino CLI, in place of both of its radio libraries. $RADIO holds, as JSON:
//   library  "node-ble", "noble" or "noble-winrt"
//   devices  [{ address, uuid, name, afterMs }]
//   port     the board's loopback console  fault    an error of BlueZ's, or a state of noble's
const { Buffer } = require("node:buffer");
const { EventEmitter, once } = require("node:events");
const Module = require("node:module");
const net = require("node:net");
const { setInterval, setTimeout, clearInterval } = require("node:timers");
const { setTimeout: sleep } = require("node:timers/promises");

const { library, devices = [], port, fault } = JSON.parse(process.env.RADIO);
const [SERVICE, TX, RX] = [1, 2, 3].map(n => `6e40000${n}-b5a3-f393-e0a9-e50e24dcca9e`);
const inRange = () => devices.filter(({ afterMs = 0 }) => process.uptime() * 1000 >= afterMs);

/** Notifications carry 20 bytes at most. */
async function connect(onData) {
  const socket = net.connect({ port, host: "127.0.0.1", noDelay: true });
  socket.on("data", bytes => {
    for (let at = 0; at < bytes.length; at += 20) onData(bytes.subarray(at, at + 20));
  });
  await once(socket, "connect");
  return socket;
}

/** Every answer of BlueZ's is a round trip over D-Bus. */
const overBus = value => sleep(2, value);

function blueZDevice({ name }) {
  const uart = new EventEmitter();
  let socket;
  Object.assign(uart, {
    isNotifying: () => overBus(false),
    startNotifications: overBus,
    writeValue: async bytes => socket.write(Buffer.from(bytes)),
  });
  return Object.assign(new EventEmitter(), {
    helper: { prop: () => overBus([SERVICE]) },
    getAlias: () => overBus(name),
    connect: async () => (socket = await connect(bytes => uart.emit("valuechanged", bytes))),
    disconnect: () => socket.destroy(),
    gatt: () => overBus({ getPrimaryService: () => overBus({ getCharacteristic: () => overBus(uart) }) }),
  });
}

const adapter = {
  startDiscovery: overBus,
  stopDiscovery: overBus,
  devices: () => overBus(inRange().map(({ address }) => address.toUpperCase())),
  getDevice: async wanted => blueZDevice(devices.find(({ address }) => address.toUpperCase() === wanted)),
};
const blueZFault = library === "node-ble" ? fault : "The name org.bluez was not provided by any .service files";
const nodeBle = {
  createBluetooth: () => ({
    bluetooth: { defaultAdapter: () => (blueZFault ? Promise.reject(new Error(blueZFault)) : overBus(adapter)) },
    destroy: () => undefined,
  }),
};

function peripheral({ address = "", uuid, name }) {
  const uart = new EventEmitter();
  let socket;
  const characteristics = [
    { uuid: TX, write: (bytes, _, done) => socket.write(Buffer.from(bytes), done) },
    Object.assign(uart, { uuid: RX, subscribe: done => done() }),
  ];
  return Object.assign(new EventEmitter(), {
    address, uuid, rssi: -50,
    advertisement: { localName: name, serviceUuids: [SERVICE] },
    connect: done => connect(bytes => uart.emit("data", bytes)).then(opened => ((socket = opened), done())),
    disconnect: () => socket.destroy(),
    discoverAllServicesAndCharacteristics: done => done(undefined, [{ uuid: SERVICE }], characteristics),
  });
}

function noble() {
  const radio = new EventEmitter();
  let scan;
  setTimeout(() => radio.emit("stateChange", library.startsWith("noble") ? (fault ?? "poweredOn") : "unknown"), 10);
  return Object.assign(radio, {
    startScanning: () => (scan = setInterval(
      () => inRange().forEach(device => radio.emit("discover", peripheral(device))), 100,
    )),
    stopScanning: () => clearInterval(scan),
  });
}

const { _load: load } = Module;
Module._load = function (name, ...rest) {
  const radio = library === "noble-winrt" ? library : "@abandonware/noble";
  if (name !== radio && name.includes("noble")) throw new Error(`Cannot find module '${name}'`);
  return name === "node-ble" ? nodeBle : name === radio ? noble() : load.call(this, name, ...rest);
};
