// Which serial port a board is on.
import { UserError } from "../host/errors";
import { loadSerialPort } from "../host/optional";

export interface Port {
  path: string;
  isUsb: boolean;
}

/** A Mac and a PC list ports of their own, such as one for Bluetooth and COM1, though nothing is plugged in. */
const OF_MAC_OR_PC = /^COM\d+$|^\/dev\/(tty|cu)\./i;

export async function listPorts(): Promise<Port[]> {
  // On Linux the listing needs udevadm, and has dozens of ttyS that lead nowhere.
  const ports = await loadSerialPort().list().catch(() => []);
  return ports.filter(({ path }) => !/^\/dev\/ttyS\d*$/.test(path))
    .map(({ path, vendorId, productId }) => ({ path, isUsb: !!(vendorId && productId) }));
}

/** Left to itself the CLI would take the first port, which may be another device. */
export function onlyPort(ports: Port[]): string {
  const onUsb = ports.filter(({ isUsb }) => isUsb);
  const likely = onUsb.length ? onUsb : ports.filter(({ path }) => !OF_MAC_OR_PC.test(path));
  if (likely.length === 1) return likely[0].path;
  const list = (some: Port[]) => some.map(({ path }) => path).join(", ");
  const found = likely.length
    ? `There are several serial ports: ${list(likely)}.`
    : `No serial port was found${ports.length ? ` on USB, only ${list(ports)}` : ""}. Is the board plugged in?`;
  throw new UserError(
    `${found} Name the port with --port (PORT= in make). "ht1621 ports" also lists the boards in Bluetooth range.`,
  );
}
