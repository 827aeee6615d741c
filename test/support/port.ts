// Two ways to put a board on a port: through the real espruino CLI, or straight into `Link` and in the board's own time.
import { setImmediate as nextTurn } from "node:timers/promises";
import { runLive, serveConsole } from "#board/demo/serve";
import { UserError } from "#board/host/errors";
import { dialWithCli } from "#board/link/transport";

/** Runs `job` with a board live on a loopback port. */
export async function onPort(board, job) {
  const server = await serveConsole(board);
  const stop = runLive(board);
  try {
    return await job(server.url, server);
  } finally {
    stop();
    server.close();
  }
}

const transports = new Map();

export const dialer = async (port, baud) => transports.get(port) ?? dialWithCli(port, baud);

/**
 * As `onPort`, for a command that runs in this process. The board runs only while the command waits for it.
 * `cable.onWrite` hears of all that the command sends, once the board has it.
 */
export function onCable(board, job) {
  const port = `cable${transports.size}`;
  let [isPlugged, hasNews, end] = [true, false, undefined];
  const cable = {
    onWrite: undefined,
    hangUp: () => end?.(true),
    close() {
      isPlugged = false;
      cable.hangUp();
    },
  };
  const clock = {
    now: () => board.micros / 1000,
    async pause(ms) {
      for (const until = clock.now() + ms; !hasNews && clock.now() < until; ) board.advance(Math.min(ms, 5));
      hasNews = false;
      await nextTurn();
    },
  };
  async function connect(onOutput) {
    if (!isPlugged) throw new UserError(`Cannot open the port ${port}.`);
    let isOpen = true;
    board.onOutput = text => isOpen && ((hasNews = true), onOutput(text));
    const ended = new Promise(resolve => (end = wasLost => ((isOpen = false), resolve(wasLost))));
    const write = bytes => {
      if (isOpen) board.type(String(bytes));
      if (isOpen) cable.onWrite?.(String(bytes));
    };
    return { write, close: () => end(false), ended };
  }
  transports.set(port, { port, medium: "the cable", clock, connect });
  return job(port, cable);
}
