import { once } from "node:events";
import net, { type AddressInfo } from "node:net";
import type { Board } from "../board";
import { messageOf, UserError } from "../errors";

const TICK_MS = 5;
/** A board that is slower than real time falls behind, rather than starving its host. */
const LONGEST_STEP_MS = 25;

/** Runs a board in real time, until the returned function is called. */
export function runLive(board: Pick<Board, "advance">, afterStep?: () => void): () => void {
  let last = performance.now();
  const timer = setInterval(() => {
    const now = performance.now();
    board.advance(Math.min(now - last, LONGEST_STEP_MS));
    last = now;
    afterStep?.();
  }, TICK_MS);
  return () => clearInterval(timer);
}

export interface Server {
  /** For --port. */
  url: string;
  /** Drops the client and goes on listening, as a USB board does when it resets. */
  hangUp(): void;
  close(): void;
}

/** Offers a board's console on a loopback port, to one client at a time. Port 0 picks a free one. */
export async function serveConsole(board: Board, port = 0): Promise<Server> {
  let client: net.Socket | undefined;
  const server = net.createServer({ noDelay: true }, socket => {
    client?.destroy();
    client = socket;
    socket.setEncoding("latin1").on("data", (text: string) => board.type(text)).on("error", () => socket.destroy());
  });
  try {
    await once(server.listen(port, "127.0.0.1"), "listening");
  } catch (error) {
    throw new UserError(`Cannot listen on port ${port}: ${messageOf(error)}`);
  }
  board.onOutput = text => client?.writable && client.write(text, "latin1");
  return {
    url: `tcp://127.0.0.1:${(server.address() as AddressInfo).port}`,
    hangUp: () => void client?.destroy(),
    close() {
      client?.destroy();
      server.close();
    },
  };
}
