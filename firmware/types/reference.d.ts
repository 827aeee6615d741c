// The rest of the names in Espruino's reference, loosely, where @types/espruino 1.95 is wrong or silent.
// Naming it here puts its overloads behind these.
/// <reference types="espruino" />
/* eslint-disable @typescript-eslint/no-explicit-any -- these take and give whatever fits */

/** Any value. Unlike `any`, it lets a callback leave its parameters untyped. */
type Loose = Listener | { [key: string]: Loose } | object | string | number | boolean | null | undefined;

declare const ArrayBufferView: any, Bangle: any, BluetoothDevice: any, BluetoothRemoteGATTCharacteristic: any;
declare const BluetoothRemoteGATTServer: any, BluetoothRemoteGATTService: any, Dickens: any, ESP32: any;
declare const Ethernet: any, File: any, Graphics: any, InternalError: any, Jolt: any, Microbit: any, Pip: any;
declare const Pixl: any, Queue: any, Qwiic: any, StorageFile: any, Task: any, Timer: any, Uint24Array: any;
declare const Unistroke: any, WLAN: any, lcd_spi_unbuf: any, led: any, show: any, g: any, Q: any, Q0: any, Q1: any;
declare const Q2: any, Q3: any, P1: any, P3: any, SERVO: any, SWDCON: any, Terminal: any;
declare const CN1: Pin, CORNER1: Pin, CORNER2: Pin, CORNER3: Pin, CORNER4: Pin, CORNER5: Pin, CORNER6: Pin, FET: Pin;
declare const IOEXT0: Pin, IOEXT1: Pin, IOEXT2: Pin, IOEXT3: Pin, IRL: Pin, IRLED: Pin, IRR: Pin, ML1: Pin, ML2: Pin;
declare const MOS1: Pin, MOS2: Pin, MOS3: Pin, MOS4: Pin, MR1: Pin, MR2: Pin, SCL: Pin, SDA: Pin, SPK: Pin;
declare const VIBRATE: Pin, D48: Pin, H0: Pin, H1: Pin, H2: Pin, H3: Pin, H4: Pin, H5: Pin, H6: Pin, H7: Pin;
declare const __FILE__: string;

declare function setDeepSleep(sleep: Level): void;
declare function setBusyIndicator(pin?: Pin): void;
declare function setSleepIndicator(pin?: Pin): void;
declare function echo(isOn: Level): void;
declare function poke8(address: number, value: Values): void;
declare function poke16(address: number, value: Values): void;
declare function poke32(address: number, value: Values): void;

interface Math {
  clip(value: number, min: number, max: number): number;
  wrap(value: number, max: number): number;
  randInt(range: number): number;
}

interface String {
  removeAccents(): string;
}

interface Date {
  getIsDST(): boolean;
  toLocalISOString(): string;
}

declare namespace E {
  function asm(...values: Loose[]): any;
  function compiledC(...values: Loose[]): any;
  function connectSDCard(...values: Loose[]): any;
  function convolve(...values: Loose[]): any;
  function getFlags(...values: Loose[]): any;
  const internal: any;
  function openFile(...values: Loose[]): any;
  function sendUSBHID(...values: Loose[]): any;
  function setClock(...values: Loose[]): any;
  function setFlags(...values: Loose[]): any;
  function setPassword(...values: Loose[]): any;
  function showAlert(...values: Loose[]): any;
  function showMenu(...values: Loose[]): any;
  function showMessage(...values: Loose[]): any;
  function showPrompt(...values: Loose[]): any;
  function showScroller(...values: Loose[]): any;
  function sum(...values: Loose[]): any;
  function toArrayBuffer(...values: Loose[]): any;
  function variance(...values: Loose[]): any;
  function emit(...values: Loose[]): any;
  function removeListener(...values: Loose[]): any;
  function removeAllListeners(...values: Loose[]): any;
}

declare namespace NRF {
  function amsCommand(...values: Loose[]): any;
  function amsGetPlayerInfo(...values: Loose[]): any;
  function amsGetTrackInfo(...values: Loose[]): any;
  function amsIsActive(...values: Loose[]): any;
  function ancsAction(...values: Loose[]): any;
  function ancsGetAppInfo(...values: Loose[]): any;
  function ancsGetNotificationInfo(...values: Loose[]): any;
  function ancsIsActive(...values: Loose[]): any;
  function connect(...values: Loose[]): any;
  function ctsGetTime(...values: Loose[]): any;
  function ctsIsActive(...values: Loose[]): any;
  function disconnect(...values: Loose[]): any;
  function eraseBonds(...values: Loose[]): any;
  function filterDevices(...values: Loose[]): any;
  function findDevices(...values: Loose[]): any;
  function getAddress(...values: Loose[]): any;
  function getAdvertisingData(...values: Loose[]): any;
  function getAdvertisingName(...values: Loose[]): any;
  function getBattery(...values: Loose[]): any;
  function getSecurityStatus(...values: Loose[]): any;
  function nfcAndroidApp(...values: Loose[]): any;
  function nfcPair(...values: Loose[]): any;
  function nfcRaw(...values: Loose[]): any;
  function nfcSend(...values: Loose[]): any;
  function nfcStart(...values: Loose[]): any;
  function nfcStop(...values: Loose[]): any;
  function nfcURL(...values: Loose[]): any;
  function requestDevice(...values: Loose[]): any;
  function resolveAddress(...values: Loose[]): any;
  function restart(...values: Loose[]): any;
  function sendHIDReport(...values: Loose[]): any;
  function setAddress(...values: Loose[]): any;
  function setAdvertising(...values: Loose[]): any;
  function setConnectionInterval(...values: Loose[]): any;
  function setLowPowerConnection(...values: Loose[]): any;
  function setRSSIHandler(...values: Loose[]): any;
  function setScan(...values: Loose[]): any;
  function setScanResponse(...values: Loose[]): any;
  function setSecurity(...values: Loose[]): any;
  function setServices(...values: Loose[]): any;
  function setTxPower(...values: Loose[]): any;
  function setWhitelist(...values: Loose[]): any;
  function sleep(...values: Loose[]): any;
  function startBonding(...values: Loose[]): any;
  function updateConnection(...values: Loose[]): any;
  function updateServices(...values: Loose[]): any;
  function wake(...values: Loose[]): any;
  function on(...values: Loose[]): any;
  function removeListener(...values: Loose[]): any;
  function removeAllListeners(...values: Loose[]): any;
}

declare namespace Puck {
  function IR(...values: Loose[]): any;
  function accel(...values: Loose[]): any;
  function accelOff(...values: Loose[]): any;
  function accelOn(...values: Loose[]): any;
  function accelRd(...values: Loose[]): any;
  function accelWr(...values: Loose[]): any;
  function capSense(...values: Loose[]): any;
  function getBatteryPercentage(...values: Loose[]): any;
  function getTemperature(...values: Loose[]): any;
  function light(...values: Loose[]): any;
  function mag(...values: Loose[]): any;
  function magOff(...values: Loose[]): any;
  function magOn(...values: Loose[]): any;
  function magRd(...values: Loose[]): any;
  function magTemp(...values: Loose[]): any;
  function magWr(...values: Loose[]): any;
  function selfTest(...values: Loose[]): any;
  function on(...values: Loose[]): any;
  function removeListener(...values: Loose[]): any;
  function removeAllListeners(...values: Loose[]): any;
}

declare namespace ESP8266 {
  function getResetInfo(...values: Loose[]): any;
}

declare namespace AES {
  function ccmDecrypt(...values: Loose[]): any;
  function ccmEncrypt(...values: Loose[]): any;
}

declare namespace Modules {
  function addCached(...values: Loose[]): any;
  function getCached(...values: Loose[]): any;
  function removeAllCached(...values: Loose[]): any;
  function removeCached(...values: Loose[]): any;
}

declare namespace WioLTE {
  function LED(...values: Loose[]): any;
}

declare module "Wifi" {
  function connect(...values: Loose[]): any;
  function disconnect(...values: Loose[]): any;
  function getAPDetails(...values: Loose[]): any;
  function getAPIP(...values: Loose[]): any;
  function getDetails(...values: Loose[]): any;
  function getHostByName(...values: Loose[]): any;
  function getHostname(...values: Loose[]): any;
  function getIP(...values: Loose[]): any;
  function getStatus(...values: Loose[]): any;
  function ping(...values: Loose[]): any;
  function restore(...values: Loose[]): any;
  function save(...values: Loose[]): any;
  function scan(...values: Loose[]): any;
  function setAPIP(...values: Loose[]): any;
  function setConfig(...values: Loose[]): any;
  function setHostname(...values: Loose[]): any;
  function setIP(...values: Loose[]): any;
  function setSNTP(...values: Loose[]): any;
  function startAP(...values: Loose[]): any;
  function stopAP(...values: Loose[]): any;
  function turbo(...values: Loose[]): any;
  function on(...values: Loose[]): any;
  function removeListener(...values: Loose[]): any;
  function removeAllListeners(...values: Loose[]): any;
}

declare module "http" {
  function createServer(...values: Loose[]): any;
  function get(...values: Loose[]): any;
  function request(...values: Loose[]): any;
}
