// Each command that talks to a board, through the real espruino CLI.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import { VirtualBoard } from "#board/index";
import { check } from "../support/checking";
import { BIN, ht1621, needing, scratchFolder, skipTime, startCommand, until } from "../support/command";
import { assertFails, flashFails, flashingScenarios } from "../support/flashing";
import { mappingScenario } from "../support/mapping";
import { onPort } from "../support/port";

const blankBoard = () => VirtualBoard.blank({ profile: "rp2040" });

describe("commands that go through the espruino CLI", () => {
  flashingScenarios(blankBoard, onPort);
  mappingScenario(blankBoard, onPort);

  it("print as they go at a repl whose input is a pipe", () => onPort(blankBoard(), async port => {
    const session = startCommand(process.execPath, [BIN, "repl", "--port", port]);
    session.type("6 * 7\n");
    await session.sees(/=42/).finally(session.stop);
  }));

  it("leave all as it was when Ctrl-C reaches check and the espruino CLI at once", async () => {
    const board = VirtualBoard.blank({ profile: "rp2040", globals: { "process.memory": () => ({ free: 1500 }) } });
    board.store({ ".bootcde": "var mine = 7;" });
    await onPort(board, async port => {
      const child = spawn(process.execPath, [BIN, "check", "--board", "rp2040", "--port", port], { detached: true });
      let output = "";
      child.stdout.on("data", text => (output += text));
      await until(() => output.includes("[y/n]"));
      assert.ok(board.storage.has("HT1621-visit"));
      process.kill(-child.pid, "SIGINT");
      assert.deepEqual(await once(child, "exit"), [1, null]);
    });
    board.advance(500);
    assert.deepEqual([[...board.storage.keys()], board.run("mine")], [[".bootcde"], 7]);
  });

  it("check good wires", async () => {
    const { code, output } = await check(blankBoard(), {}, { attach: onPort });
    assert.deepEqual([code, /All is well/.test(output)], [0, true], output);
  });

  it("go on when a reset takes the port away for a moment", async () => {
    const board = blankBoard();
    board.store({ ".bootcde": "E.enableWatchdog(0.5, false); setInterval(E.kickWatchdog, 50)" });
    board.resetMcu();
    await onPort(board, async (port, server) => {
      const unplugged = until(() => board.watchdogResets).then(server.hangUp);
      const { code, output } = await ht1621(["flash", "--board", "rp2040", "--port", port]);
      assert.equal(code, 0, output);
      await unplugged;
    });
    assert.equal(board.watchdogResets, 1);
  });

  it("name a missing port", async () => {
    const port = `${scratchFolder()}/ttyNone`;
    await flashFails(port, /Cannot open the port .*ttyNone: there is no such port/);
    await assertFails(["repl", "--port", port], /no such port/);
    await flashFails(await onPort(blankBoard(), url => url), /nothing is listening/);
  });

  needing("socat")("open a port that the CLI does not list: one end of a pty pair", async () => {
    const board = blankBoard();
    const cwd = scratchFolder();
    await onPort(board, async url => {
      const pair = startCommand("socat", ["pty,raw,echo=0,link=tty", url.replace("tcp://", "tcp:")], cwd);
      await until(() => fs.existsSync(`${cwd}/tty`));
      const { code, output } = await ht1621(["flash", "--board", "rp2040", "--port", `${cwd}/tty`]).finally(pair.stop);
      assert.equal(code, 0, output);
    });
    assert.equal(board.run("typeof app.countdown"), "function");
  });

  it("give an ESP8266 the small build, and flash again after each change with --watch", async () => {
    const board = VirtualBoard.blank({ profile: "esp8266" });
    const cwd = scratchFolder({ "app.js": "var version = 1;" });
    await onPort(board, async port => {
      const session = startCommand(
        process.execPath, [BIN, "flash", "app.js", "--board", "esp8266", "--port", port, "--watch"], cwd,
      );
      try {
        await session.sees(/no chip connected[^]*small build[^]*1600 variables[^]*Watching/);
        fs.writeFileSync(`${cwd}/app.js`, "var version = 22;");
        await session.sees(/confirms/);
      } finally {
        session.stop();
      }
    });
    assert.equal(board.run("version"), 22);
  });

  it("name a silent board, and take no echo for an answer", async () => {
    const server = net.createServer(socket =>
      socket.on("error", () => undefined).on("data", text => text.includes("\n") && skipTime(1800)).pipe(socket));
    server.listen(0, "127.0.0.1");
    await once(server, "listening");
    await flashFails(`tcp://127.0.0.1:${server.address().port}`, /is silent/).finally(() => server.close());
  });
});
