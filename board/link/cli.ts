// Runs the espruino CLI, which owns the serial, Bluetooth or TCP connection.
import { spawn, type ChildProcessWithoutNullStreams } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { BOARD } from "../host/paths";

const NO_RADIO = ["--no-ble"];
/** In seconds: how long the CLI looks for a board that a scan has just seen. */
export const RADIO_PATIENCE = 20;

const preload = (file: string) => ["--require", path.join(BOARD, "link", file)];

/** On Linux the CLI tries BlueZ first, and then the adapter itself. */
function radioCommand(useBlueZ: boolean, ...rest: string[]): string[] {
  if (process.platform === "win32") return [...preload("as-windows.js"), ...command(...rest)];
  if (!useBlueZ) return command("--config", "BLUETOOTH_LOW_ENERGY_DBUS=false", ...rest);
  return [...(process.platform === "linux" ? preload("bluez-names.js") : []), ...command(...rest)];
}

function command(...rest: string[]): string[] {
  return [
    require.resolve("espruino/bin/espruino-cli.js"),
    "--board", path.join(BOARD, "link", "espruino-board.json"),
    "--config", "MODULE_URL=",
    // Each write to Storage is acknowledged, so the CLI need not pause after it.
    "--config", "STORAGE_UPLOAD_METHOD=1",
    ...rest,
  ];
}

/** The CLI as a terminal: its stdin goes to the board, and the board's output to its stdout. */
export function spawnTerminal(port: string, baud: number): ChildProcessWithoutNullStreams {
  const terminalOn = (name: string) => command(...NO_RADIO, "-b", String(baud), "-p", name);
  if (!fs.existsSync(port)) return spawn(process.execPath, terminalOn(port));
  // The CLI leaves out every port named /dev/ttyS and a number, so those are spelled another way.
  const name = fs.realpathSync(port).replace(/^\/dev\/ttyS/, "/dev/./ttyS");
  return spawn(process.execPath, [...preload("open-any-port.js"), ...terminalOn(name)], {
    env: { ...process.env, HT1621_PORT: name },
  });
}

/** The same over Bluetooth. -d waits for the board, where -p gives up after 2.5 s. */
export function spawnRadioTerminal(address: string, useBlueZ: boolean): ChildProcessWithoutNullStreams {
  return spawn(process.execPath, radioCommand(useBlueZ, "--scan-timeout", String(RADIO_PATIENCE), "-d", address));
}

/** It lists each port as it finds it. Only its verbose log tells why a radio does not work. */
export function spawnScan(useBlueZ: boolean, seconds: number): ChildProcessWithoutNullStreams {
  return spawn(process.execPath, radioCommand(useBlueZ, "--verbose", "--scan-timeout", String(seconds), "--list"));
}
