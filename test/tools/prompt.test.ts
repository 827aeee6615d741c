import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { onOneLine } from "#board/demo/one-line";
import { BIN, needing, scratchFolder, startCommand } from "../support/command";

/** The demo on a pty of the given size. */
async function inTerminal(values, [columns, rows], files, job) {
  const cwd = scratchFolder({
    ...files, "start.sh": `stty cols ${columns} rows ${rows}; exec "${process.execPath}" "${BIN}" demo ${values}`,
  });
  const session = startCommand("socat", ["-", "exec:sh start.sh,pty,setsid,ctty,stderr"], cwd);
  try {
    await job(session, cwd);
  } finally {
    session.stop();
  }
}

describe("the demo's prompt", () => {
  needing("socat")("completes, continues, remembers, breaks loops and leaves", () =>
    inTerminal("", [100, 30], {}, async ({ type, sees, ended }) => {
      await sees(/Try lcd.print\(21.5\)[^]*\.exit/);
      type(".help\r");
      await sees(/Tab +completes[^]*as Ctrl-D does/);
      type("lcd.pri\t");
      await sees(/lcd.pri[^]*nt/);
      type("(7)\r");
      await sees(/=true/);
      type("lcd\r");
      await sees(/={ print\(\), time\(\), [\w(), ]+ }/);
      type("[1, // one\r");
      await sees(/0J:/);
      type("2].length\r");
      await sees(/=2/);
      type("\x1b[A");
      await sees(/>\[1, 2\].length/);
      type("\x03");
      for (const loop of ["while (true);", "setTimeout(() => { while (true); })"]) {
        type(`print("in" + "side"); ${loop}\r`);
        await new Promise(resolve => setTimeout(resolve, 400));
        type("\x03");
        await sees(/inside[^]*Execution Interrupted/);
      }
      type("\x03");
      await sees(/Ctrl-D leaves/);
      type("6 * 7\r");
      await sees(/=42/);
      type(".exit\r");
      assert.equal(await ended, 0);
    }));

  const faulty = { "app.ts": 'const a: number = "";' };
  needing("socat")("stays visible in 40 columns, and with --watch survives a fault and runs the mended program", () =>
    inTerminal("app.ts --watch --panel cbs084a00-cs1621", [40, 20], faulty, async (session, cwd) => {
      // eslint-disable-next-line no-control-regex -- the terminal's scrolling region
      await session.sees(/\x1b\[([2-9]|1[0-5]);20r[^]*not assignable[^]*Watching/);
      fs.writeFileSync(path.join(cwd, "app.ts"), 'const a = 1;\nthrow new Error("mended");');
      // eslint-disable-next-line no-control-regex -- the terminal is cleared
      await session.sees(/\x1b\[2J[^]*app.ts is running[^]*mended\s[^]*at app.ts:2/);
    }));

  needing("socat")("presses buttons, sets readings, and refuses what is neither", () => {
    const app = 'setWatch(e => print("held", Math.round((e.time - e.lastTime) * 10), analogRead(A0), ' +
      'E.getTemperature()), A4, { edge: "falling" });';
    return inTerminal("app.js", [100, 30], { "app.js": app }, async ({ type, sees }) => {
      await sees(/\.exit/);
      type(".analog A0 0.5\r.temperature 30\r.press a4 700\r");
      await sees(/held 7 0.5 30/);
      type(".press Z9\r.analog A0 5\r");
      await sees(/Name a pin[^]*from 0 to 1/);
    });
  });

  it("keeps a statement's meaning when it puts it on one line", () => {
    assert.equal(
      onOneLine("function f() { // why\n  let a = `x\n y`\n  return a // so\n}"),
      "function f() { let a = `x\\n y`; return a; }",
    );
  });
});
