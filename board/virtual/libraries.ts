// What a board has of Espruino's libraries. These take any call and do nothing: no radio, no network, no screen.
import { BOARD_TYPES, type BoardName, type BoardType } from "../espruino/boards";

type Members = Record<string, unknown>;

const nothing = () => undefined;

function inert(names: string, others: Members = {}): Members {
  return { ...Object.fromEntries(names.split(/\s+/).map(name => [name, nothing])), ...others };
}

/** What has no answer here: a scan, or a connection. */
const never = () => new Promise(nothing);
const socket = () => inert("write end listen close pipe send bind");
const port = () => inert("setup print println write setConsole", { available: () => 0, read: () => "" });

const DRAWING = `clear clearRect reset flip scroll setPixel setColor setBgColor setRotation setClipRect moveTo lineTo
  setFont setFontAlign setFontBitmap setFontCustom setFontVector drawString drawLine drawRect drawCircle drawEllipse
  drawPoly drawImage fillRect fillCircle fillEllipse fillPoly`;

function graphics(width: number, height: number, bpp: number): Members {
  const screen: Members = {
    buffer: new ArrayBuffer(Math.ceil((width * height * bpp) / 8)),
    getWidth: () => width,
    getHeight: () => height,
    getBPP: () => bpp,
    getPixel: () => 0,
    getFontHeight: () => 6,
    stringWidth: (text: unknown) => 4 * String(text).length,
    getModified: nothing,
  };
  for (const name of DRAWING.split(/\s+/)) screen[name] = () => screen;
  return screen;
}

const nrf = () => inert(
  `disconnect eraseBonds findDevices nfcURL nfcRaw nfcStart nfcStop restart sendHIDReport setAddress setAdvertising
  setConnectionInterval setLowPowerConnection setRSSIHandler setScan setScanResponse setSecurity setServices setTxPower
  setWhitelist sleep updateConnection updateServices wake`,
  {
    connect: never,
    requestDevice: never,
    getAddress: () => "c0:00:00:00:00:01",
    getAdvertisingData: () => [],
    getBattery: () => 3.3,
    getSecurityStatus: () => ({ connected: false }),
  });

const fullBattery = () => 100;
const still = () => ({ x: 0, y: 0, z: 0 });

const BOARD_GLOBALS: Partial<Record<BoardName, () => Members>> = {
  pico: () => ({ setDeepSleep: nothing, USB: port() }),
  wifi: () => ({ setDeepSleep: nothing, USB: port() }),
  pixljs: () => ({
    "E.getBattery": fullBattery,
    "E.showMenu": nothing,
    "E.showMessage": nothing,
    Pixl: inert("menu setContrast setLCDPower", { getBatteryPercentage: fullBattery }),
    Terminal: port(),
    g: graphics(128, 64, 1),
  }),
  puckjs: () => ({
    "E.getBattery": fullBattery,
    Puck: inert("IR magOn magOff accelOn accelOff", {
      getBatteryPercentage: fullBattery, light: () => 0, capSense: () => 0, mag: still,
      accel: () => ({ acc: still(), gyro: still() }),
    }),
  }),
  joltjs: () => ({
    Jolt: inert("setDriverMode", Object.fromEntries([0, 1, 2, 3].map(n => [`Q${n}`, inert("setPower")]))),
  }),
};

const MODULES: Record<BoardType["libraries"][number], () => Members> = {
  bluetooth: () => ({}),
  crypto: () => ({ crypto: inert("SHA1 SHA224 SHA256 SHA384 SHA512 PBKDF2") }),
  fs: () => ({
    fs: inert(
      "appendFile appendFileSync mkdir readFile readFileSync readdir readdirSync unlink writeFile writeFileSync",
    ),
  }),
  neopixel: () => ({ neopixel: inert("write") }),
  net: () => ({
    net: { connect: socket, createServer: socket },
    http: { get: socket, request: socket, createServer: socket },
    dgram: { createSocket: socket },
  }),
  wifi: () => ({
    Wifi: inert("connect disconnect restore save scan setConfig setHostname setIP setSNTP startAP stopAP", {
      getIP: () => ({ ip: "0.0.0.0" }), getStatus: () => ({ station: "off" }), getDetails: () => ({ status: "off" }),
    }),
  }),
};

/** By name. One such as "E.getBattery" is a member of a global. */
export function libraryGlobals(board: BoardName): Members {
  const Graphics = { createArrayBuffer: graphics, createCallback: graphics, createImage: () => ({}), prototype: {} };
  return {
    ...(BOARD_TYPES[board].libraries.includes("bluetooth") && { NRF: nrf() }),
    ...(board !== "rp2040" && { Graphics }),
    ...BOARD_GLOBALS[board]?.(),
    setBusyIndicator: nothing,
    setSleepIndicator: nothing,
  };
}

/** The built-in modules, but for Storage. */
export function libraryModules(board: BoardName): Members {
  return Object.assign(
    { Flash: inert("erasePage write read getPage", { getFree: () => [] }), heatshrink: inert("compress decompress") },
    board === "esp8266" && { ESP8266: inert("deepSleep getState logDebug reboot setCPUFreq setLog") },
    ...BOARD_TYPES[board].libraries.map(library => MODULES[library]()),
  ) as Members;
}
