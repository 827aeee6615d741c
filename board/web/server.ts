// Serves the page on loopback. The page can run code, so each request must prove that it comes from it.
import { randomBytes, timingSafeEqual } from "node:crypto";
import { once } from "node:events";
import fs from "node:fs";
import http, { type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { BUILT } from "../host/paths";

const PAGE = path.join(BUILT, "tools", "web", "page");
const LARGEST_REQUEST = 1024 * 1024;
const TYPES: Record<string, string> = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript" };
const HEADERS = {
  "Content-Security-Policy":
    "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; " +
    "frame-ancestors 'none'",
  "Referrer-Policy": "same-origin",
  "X-Content-Type-Options": "nosniff",
  "Cache-Control": "no-store",
};

export interface PageEvents {
  /** Gets what the page has sent, which may have any shape. Returns false if that is no action. */
  act(action: Record<string, unknown>): boolean;
  /** A page has closed. */
  left?(): void;
}

function answer(response: ServerResponse, status: number): void {
  response.writeHead(status, { ...HEADERS, ...(status >= 400 && { Connection: "close" }) });
  response.end(status >= 400 ? http.STATUS_CODES[status] : undefined);
}

function parseAction(body: Buffer[]): Record<string, unknown> {
  try {
    return Object(JSON.parse(Buffer.concat(body).toString())) as Record<string, unknown>;
  } catch {
    return {};
  }
}

export class PageServer<State> {
  private readonly token = randomBytes(18).toString("base64url");
  private readonly server = http.createServer((request, response) => this.serve(request, response));
  /** The JSON of each key of the state. */
  private readonly state = new Map<string, string>();
  /** Each open page, with what it has been sent. */
  private readonly pages = new Map<ServerResponse, Map<string, string>>();
  private host = "";

  constructor(private readonly events: PageEvents) {}

  /** Returns the page's address. */
  async listen(): Promise<string> {
    await once(this.server.listen(0, "127.0.0.1"), "listening");
    this.host = `127.0.0.1:${(this.server.address() as AddressInfo).port}`;
    return `http://${this.host}/${this.token}/`;
  }

  publish(changes: Partial<State>): void {
    for (const [key, value] of Object.entries(changes)) this.state.set(key, JSON.stringify(value));
    for (const [page, sent] of this.pages) {
      const news = [...this.state].filter(([key, json]) => sent.get(key) !== json);
      // A page that is behind skips to the latest state once it has caught up.
      if (!news.length || page.writableNeedDrain) continue;
      for (const [key, json] of news) sent.set(key, json);
      page.write(`data: {${news.map(([key, json]) => `"${key}":${json}`).join()}}\n\n`);
    }
  }

  close(): void {
    for (const page of this.pages.keys()) page.end();
    this.server.close();
    setTimeout(() => this.server.closeAllConnections(), 200).unref();
  }

  private isOurs({ headers: { host, origin } }: IncomingMessage, token: string): boolean {
    const [given, wanted] = [Buffer.from(token), Buffer.from(this.token)];
    const hasToken = given.length === wanted.length && timingSafeEqual(given, wanted);
    return hasToken && host === this.host && (origin === undefined || origin === `http://${this.host}`);
  }

  private serve(request: IncomingMessage, response: ServerResponse): void {
    const [, token = "", name = ""] = /^\/([^/]*)\/([^?]*)/.exec(request.url ?? "") ?? [];
    if (!this.isOurs(request, token)) return answer(response, 403);
    if (Number(request.headers["content-length"]) > LARGEST_REQUEST) return answer(response, 413);
    if (request.method === "POST" && name === "action") return this.takeAction(request, response);
    if (request.method !== "GET") return answer(response, 405);
    if (name === "events") return this.addPage(response);
    const file = fs.readdirSync(PAGE).find(each => each === (name || "index.html"));
    if (!file) return answer(response, 404);
    response.writeHead(200, { ...HEADERS, "Content-Type": `${TYPES[path.extname(file)]}; charset=utf-8` });
    response.end(fs.readFileSync(path.join(PAGE, file)));
  }

  private addPage(response: ServerResponse): void {
    response.writeHead(200, { ...HEADERS, "Content-Type": "text/event-stream" });
    this.pages.set(response, new Map());
    response.on("drain", () => this.publish({})).on("close", () => {
      this.pages.delete(response);
      this.events.left?.();
    });
    this.publish({});
  }

  private takeAction(request: IncomingMessage, response: ServerResponse): void {
    const body: Buffer[] = [];
    let size = 0;
    request.on("data", (chunk: Buffer) => {
      size += chunk.length;
      if (size <= LARGEST_REQUEST) body.push(chunk);
      else if (!response.headersSent) answer(response, 413);
    });
    request.on("end", () =>
      size <= LARGEST_REQUEST && answer(response, this.events.act(parseAction(body)) ? 204 : 400));
  }
}
