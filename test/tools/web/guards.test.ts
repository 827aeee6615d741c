// Both servers here are the tests' own, on loopback.
import assert from "node:assert/strict";
import { once } from "node:events";
import http from "node:http";
import net from "node:net";
import { VirtualBoard } from "#board/index";
import { serving } from "../../support/browser";
import { until } from "../../support/command";
import { onPort } from "../../support/port";

function statusOf(url, { body = undefined, ...options } = {}) {
  return new Promise(resolve => {
    const request = http.request(url, { method: body ? "POST" : "GET", agent: false, ...options }, response => {
      resolve(response.statusCode);
      response.destroy();
    });
    request.on("error", error => resolve(error.code)).end(body);
  });
}

describe("a served console", () => {
  it("drops a connection that opens as HTTP, runs none of it, and keeps its client", () => {
    const board = VirtualBoard.blank();
    return onPort(board, async url => {
      const open = () => net.connect(new URL(url).port, "127.0.0.1").on("error", () => undefined).resume();
      const client = open();
      client.write("var ran = 'client';\n");
      await until(() => board.run("typeof ran") === "string");
      const request = "POST / HTTP/1.1\r\nHost: x\r\n\r\n\x03\nran = 'page';\n";
      for (const cut of [request.length, 2]) {
        const page = open();
        page.write(request.slice(0, cut));
        setTimeout(() => page.write(request.slice(cut)), 50);
        await once(page, "close");
      }
      client.write("ran += ' again';\n");
      await until(() => board.run("ran") === "client again");
    });
  });
});

describe("the page's server", () => {
  it("refuses a request with no token, another Host or Origin, or over 1 MB", () => serving(["demo"], async url => {
    const { origin, pathname, port } = new URL(url);
    const body = JSON.stringify({ enter: "1" });
    const cases = [
      [200, url], [200, `${url}events`], [204, `${url}action`, { body, headers: { origin } }],
      [403, `${origin}/`], [403, `${origin}/events`], [403, `${origin}/action`, { body }],
      [403, `${origin}/${"a".repeat(pathname.length - 2)}/`],
      [403, url, { headers: { host: `rebound.example:${port}` } }],
      [403, `${url}action`, { body, headers: { origin: "http://other.example" } }],
      [403, `${url}events`, { headers: { origin: "null" } }],
      [404, url, { path: `${pathname}../server.js` }],
      [400, `${url}action`, { body: "{" }], [400, `${url}action`, { body: '{"enter":5}' }],
      [413, `${url}action`, { body, headers: { "content-length": 2 ** 20 + 1 } }],
      [413, `${url}action`, { body: " ".repeat(2 ** 20) + body, headers: { "transfer-encoding": "chunked" } }],
      [200, url],
    ];
    for (const [status, address, options] of cases) {
      assert.equal(await statusOf(address, options), status, `${address} ${status}`);
    }
    assert.ok(pathname.length > 24);
  }));
});
