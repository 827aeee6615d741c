// What carries a board's console. The real one is the espruino CLI, over a serial port, Bluetooth or TCP.
import { once } from "node:events";
import fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { printable, UserError } from "../host/errors";
import { loadSerialPort } from "../host/optional";
import { findBoard, isBluetooth } from "./bluetooth";
import { RADIO_PATIENCE, spawnRadioTerminal, spawnTerminal } from "./cli";
import { listPorts, onlyPort } from "./ports";

export interface Connection {
  write(bytes: string | Buffer): void;
  close(): void;
  /** Settles when it has ended, with true if that was because the port went away. */
  ended: Promise<boolean>;
}

export interface Clock {
  /** In ms. */
  now(): number;
  /** Lets up to so many ms pass. It may return once `news` has settled. */
  pause(ms: number, news?: Promise<unknown>): Promise<unknown>;
}

export interface Transport {
  port: string;
  /** Where the board's console must be, for a message. */
  medium: string;
  clock: Clock;
  /** Throws if the port does not open. */
  connect(onOutput: (text: string) => void): Promise<Connection>;
}

/** Finds the way to the board on a port. With no port, it takes the only one. */
export type Dialer = (port: string | undefined, baud: number) => Promise<Transport>;

/** In ms. A port that opens late and then stays silent must still fail within 30 s. */
export const OPENING_MS = 8000;

const REAL_TIME: Clock = {
  now: () => Date.now(),
  pause(ms, news = new Promise(() => undefined)) {
    const timer = new AbortController();
    return Promise.race([sleep(ms, undefined, timer), news]).finally(() => timer.abort());
  },
};

function whyClosed(complaints: string): string {
  if (/ECONNREFUSED/.test(complaints)) return "nothing is listening there";
  if (/not found|ENOTFOUND/.test(complaints)) return "there is no such port";
  return /Error: (?!Error:)(.*)/.exec(complaints)?.[1] ?? (complaints.trim().split("\n")[0] || "it did not open in time");
}

export const dialWithCli: Dialer = async (given, baud) => {
  const port = given || onlyPort(await listPorts());
  const radio = isBluetooth(port, fs.existsSync(port)) ? await findBoard(port) : undefined;
  if (!radio && !port.startsWith("tcp://")) loadSerialPort();

  async function connect(onOutput: (text: string) => void): Promise<Connection> {
    const child = radio ? spawnRadioTerminal(radio.address, radio.useBlueZ) : spawnTerminal(port, baud);
    let [lately, complaints] = ["", ""];
    const opened = new Promise(resolve => child.stdout.setEncoding("utf8").on("data", (text: string) => {
      lately = (lately + text).slice(-4096);
      if (/Connected$/m.test(lately)) resolve(true);
      onOutput(text);
    }));
    child.stderr.setEncoding("utf8").on("data", (text: string) => {
      complaints += text;
      // After a socket error the CLI says so, and then waits for ever.
      if (text.includes("RECEIVE ERROR")) child.kill();
    });
    // A write after the CLI has gone fails; the wait that follows reports it.
    child.stdin.on("error", () => undefined);
    const closed = once(child, "close");
    const ended = closed.then(() => !!complaints || lately.includes("\nDisconnected."));
    if (await REAL_TIME.pause(OPENING_MS + (radio ? 1000 * RADIO_PATIENCE : 0), Promise.race([opened, closed])) === true) {
      return { write: bytes => void child.stdin.write(bytes), close: () => void child.kill(), ended };
    }
    child.kill();
    throw new UserError(printable(radio
      ? `${port} is in range, but does not take the connection. Move it closer, and disconnect any phone or Web IDE from it.`
      : `Cannot open the port ${port}: ${whyClosed(complaints)}.`));
  }

  return { port, medium: radio ? "Bluetooth" : `this port at ${baud} baud`, clock: REAL_TIME, connect };
};
