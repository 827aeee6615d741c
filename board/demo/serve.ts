import { once } from "node:events";
import net, { type AddressInfo } from "node:net";
import type { Board } from "../board";
import { messageOf, UserError } from "../host/errors";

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

const HTTP_OPENINGS = ["GET", "HEAD", "POST", "PUT", "DELETE", "CONNECT", "OPTIONS", "TRACE", "PATCH", "PRI"].map(
  method => `${method} `,
);
const TLS_OPENING = "\x16\x03";

/** Any web page can make a browser send a request here, with code in its body. Undefined if it is too early to tell. */
function opensAsWeb(text: string): boolean | undefined {
  const openings = [...HTTP_OPENINGS, TLS_OPENING];
  if (openings.some(opening => text.startsWith(opening)) || /^\S+ \S+ HTTP\/\d/.test(text)) return true;
  return openings.some(opening => opening.startsWith(text)) ? undefined : false;
}

/** Offers a board's console on a loopback port, to one client at a time. Port 0 picks a free one. */
export async function serveConsole(board: Board, port = 0): Promise<Server> {
  let client: net.Socket | undefined;
  /** Connections that have not yet shown what they are. */
  const newcomers = new Set<net.Socket>();
  const server = net.createServer({ noDelay: true }, socket => {
    let opening = "";
    newcomers.add(socket);
    socket.setEncoding("latin1").on("error", () => socket.destroy()).on("close", () => newcomers.delete(socket));
    socket.on("data", (text: string) => {
      if (socket === client) return board.type(text);
      const isWeb = opensAsWeb((opening += text));
      if (isWeb) socket.destroy();
      if (isWeb !== false) return;
      newcomers.delete(socket);
      client?.destroy();
      client = socket;
      board.type(opening);
    });
  });
  try {
    await once(server.listen(port, "127.0.0.1"), "listening");
  } catch (error) {
    throw new UserError(`Cannot listen on port ${port}: ${messageOf(error)}`);
  }
  // With no client, one that only listens may hear the board.
  board.onOutput = text =>
    (client?.writable ? [client] : [...newcomers]).forEach(socket => socket.writable && socket.write(text, "latin1"));
  return {
    url: `tcp://127.0.0.1:${(server.address() as AddressInfo).port}`,
    hangUp: () => void client?.destroy(),
    close() {
      for (const socket of [client, ...newcomers]) socket?.destroy();
      server.close();
    },
  };
}
