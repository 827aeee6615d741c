// Finds boards over Bluetooth, by way of the espruino CLI's scan.
import { once } from "node:events";
import readline from "node:readline";
import { printable, UserError } from "../host/errors";
import { spawnScan } from "./cli";

export interface RadioBoard {
  /** On macOS, an ID that the system has given it. */
  address: string;
  name: string;
}

export interface Scan {
  boards: RadioBoard[];
  /** Why the radio does not work, with the cure, if it has said. */
  trouble?: string;
}

/** A board that saves power may advertise only every few seconds. */
const SEARCH_SECONDS = 15;
/** A part of a name must be the only match for this long. */
const RIVALS_MS = 3000;

const ADDRESS = /^([0-9a-f]{2}([:-][0-9a-f]{2}){5}|[0-9a-f]{8}(-?[0-9a-f]{4}){3}-?[0-9a-f]{12})$/i;

const MAC_PERMISSION =
  "This terminal may not use Bluetooth. Allow it in System Settings, under Privacy & Security, Bluetooth.";
const RAW_PERMISSION =
  "Node may not use the Bluetooth adapter. Allow it with: sudo setcap cap_net_raw+eip $(readlink -f $(which node))";

/** What the radio libraries print, with its meaning. The first that matches is the cause. */
const TROUBLES: [RegExp, string][] = [
  [/AccessDenied|Rejected send message|NotAuthorized|NotPermitted/,
    'You lack the permission to use Bluetooth through BlueZ. Run "sudo usermod -aG bluetooth $USER", ' +
    'and log in again.'],
  [
    /unauthorized|EPERM|EACCES|Operation not permitted/,
    process.platform === "darwin" ? MAC_PERMISSION : RAW_PERMISSION,
  ],
  [/poweredOff|NotReady|Resource Not Ready/, "Bluetooth is switched off on this computer. Switch it on."],
  [
    /No available adapters|ENODEV|stateChange -> unsupported/,
    "This computer has no Bluetooth adapter. Plug one in, or use a serial port.",
  ],
  [
    /ServiceUnknown|org\.bluez was not provided|system_bus_socket/,
    'BlueZ is not running. Install it, and start it with "sudo systemctl start bluetooth".',
  ],
  [
    /Noble: module couldn't be loaded/,
    "The Bluetooth library is not installed. Run npm install again, with its optional packages and a C++ compiler.",
  ],
];

/** Anything that is no serial device and no TCP address is taken for a board's address, ID or name. */
export function isBluetooth(port: string, exists: boolean): boolean {
  return !exists && !/^(tcp:\/\/|COM\d+$|[/\\.])/i.test(port);
}

async function scanWith(useBlueZ: boolean, seconds: number, isEnough: (boards: RadioBoard[]) => boolean) {
  const child = spawnScan(useBlueZ, seconds);
  const boards: RadioBoard[] = [];
  let log = "";
  child.stderr.setEncoding("utf8").on("data", (text: string) => (log += text));
  readline.createInterface({ input: child.stdout }).on("line", line => {
    const [, address, name] = /^ {2}(\S+) {2}\((.*)\)(?: RSSI \S+)?$/.exec(line) ?? [];
    if (address && ADDRESS.test(address)) boards.push({ address, name: printable(name) });
    // What devices call themselves is no word from the libraries.
    else if (!/Found (UART )?device/.test(line)) log += `${line}\n`;
  });
  const deadline = Date.now() + 1000 * (seconds + 5);
  const timer = setInterval(() => (isEnough(boards) || Date.now() > deadline) && child.kill(), 100);
  await once(child, "close");
  clearInterval(timer);
  return {
    boards,
    log,
    isWorking:
      /stateChange -> poweredOn/.test(log) || (/Start Scanning/.test(log) && !/error on scanDevices/.test(log)),
  };
}

/** Scans for so long, or until `isEnough`. */
export async function scanBluetooth(
  seconds: number,
  isEnough: (boards: RadioBoard[]) => boolean = () => false,
): Promise<Scan & { useBlueZ: boolean }> {
  const first = await scanWith(true, seconds, isEnough);
  if (first.boards.length || first.isWorking) return { boards: first.boards, useBlueZ: true };
  // With no D-Bus to talk to, the CLI's first back end ends the whole scan. The other may work all the same.
  const second = /system_bus_socket/.test(first.log) ? await scanWith(false, seconds, isEnough) : first;
  if (second.boards.length || second.isWorking) return { boards: second.boards, useBlueZ: false };
  return {
    boards: [], useBlueZ: true, trouble: TROUBLES.find(([pattern]) => pattern.test(first.log + second.log))?.[1],
  };
}

/** The one board that `port` means: an address in any case, as NRF.getAddress() gives it too, an ID, or a name. */
export async function findBoard(port: string, scan = scanBluetooth): Promise<RadioBoard & { useBlueZ: boolean }> {
  const plain = (text: string) => text.toLowerCase().replace(/ (public|random)$/, "").replace(/[:-]/g, "");
  const wanted = plain(port);
  const matches = (boards: RadioBoard[]) => {
    const exact = boards.filter(({ address, name }) => plain(address) === wanted || plain(name) === wanted);
    return exact.length ? exact : boards.filter(({ name }) => plain(name).includes(wanted));
  };
  let firstSeen: number | undefined;
  const { boards, trouble, useBlueZ } = await scan(SEARCH_SECONDS, seen => {
    const found = matches(seen);
    if (found.length) firstSeen ??= Date.now();
    return found.some(({ address }) => plain(address) === wanted) || Date.now() - (firstSeen ?? Infinity) > RIVALS_MS;
  });

  const found = matches(boards);
  if (found.length === 1) return { ...found[0], useBlueZ };
  const list = (some: RadioBoard[]) => some.map(({ address, name }) => `\n  ${address}  ${name}`).join("");
  const failure = `Cannot reach ${printable(port)} over Bluetooth.`;
  if (found.length) throw new UserError(`${failure} Several boards match, so give the address of one:${list(found)}`);
  if (trouble) throw new UserError(`${failure} ${trouble}`);
  const others = boards.length
    ? ` These are in range, and --port takes the first column or the name:${list(boards)}`
    : "";
  throw new UserError(
    `${failure} No such board was seen in ${SEARCH_SECONDS} s. Check that it has power, ` +
    `and that no phone or Web IDE is connected to it.${others}`,
  );
}
