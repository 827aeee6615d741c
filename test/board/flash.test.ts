import assert from "node:assert/strict";
import { once } from "node:events";
import net from "node:net";
import { VirtualBoard } from "../../board";
import { onlyPort } from "../../board/link/cli";
import { ht1621, onPort, scratchFolder } from "../support/command";
import { flashingScenarios } from "../support/flashing";

const blankBoard = () => VirtualBoard.blank({ profile: "rp2040" });

async function assertFails(values, message, options = {}) {
  const { code, output, seconds } = await ht1621(values, options);
  assert.equal(code, 1, output);
  assert.match(output, message);
  assert.doesNotMatch(output, /^\s+at .*node_modules/m);
  assert.ok(seconds < 30, `${seconds} s`);
}

const flashFails = (port, message, ...rest) => assertFails(["flash", "--board", "rp2040", "--port", port, ...rest], message);

describe("flash and repl, through the espruino CLI", () => {
  flashingScenarios(blankBoard);

  it("name a missing port", async () => {
    const port = `${scratchFolder()}/ttyNone`;
    await flashFails(port, /Cannot open the port .*ttyNone: there is no such port/);
    await assertFails(["repl", "--port", port], /no such port/);
    await flashFails(await onPort(blankBoard(), url => url), /nothing is listening/);
  });

  it("never guess between ports", () => {
    assert.equal(onlyPort(["COM3"]), "COM3");
    assert.throws(() => onlyPort([]), /No serial port/);
    assert.throws(() => onlyPort(["COM3", "COM4"]), /several serial ports: COM3, COM4/);
  });

  it("name a silent board, and take no echo for an answer", async () => {
    const server = net.createServer(socket => socket.on("error", () => undefined).pipe(socket)).listen(0, "127.0.0.1");
    await once(server, "listening");
    await flashFails(`tcp://127.0.0.1:${server.address().port}`, /is silent/).finally(() => server.close());
  });

  it("name a port that is lost, and leave nothing that boots", async () => {
    const board = blankBoard();
    board.store({ ".bootcde": "print(1)" });
    await onPort(board, (port, server) => {
      const watcher = setInterval(() => board.storage.has("HT1621") && server.close(), 1);
      return flashFails(port, /connection to .* was lost/).finally(() => clearInterval(watcher));
    });
    assert.equal(board.storage.has(".bootcde"), false);
  });

  it("notice a file that arrives damaged", async () => {
    const board = VirtualBoard.blank({ profile: "rp2040", globals: { atob: text => atob(text).replace("exports", "exparts") } });
    await onPort(board, port => flashFails(port, /HT1621 was damaged/));
  });

  it("change nothing if the firmware does not fit or does not compile", async () => {
    const board = blankBoard();
    const before = { ".bootcde": "print(1)", log: "x".repeat(20000) };
    board.store(before);
    await onPort(board, async port => {
      await flashFails(port, /Storage has room for/);
      await flashFails(port, /app.ts:1:7: Espruino has no destructuring/, `${scratchFolder({ "app.ts": "const [a] = [1];" })}/app.ts`);
    });
    assert.deepEqual(Object.fromEntries(board.storage), before);
  });
});
