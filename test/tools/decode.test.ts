import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { edgesOf, SAMPLES, session, wordOf } from "../support/captures";
import { execute, ht1621Process, needing, scratchFolder } from "../support/command";
import { connectedBoard } from "../support/scenario";

// The trace starts after connect(), so it never sets the first three digits.
const STORY = new RegExp([
  "command BIAS 1/3 with 4 commons, TONE_OFF", "write at 0: \\w+", 'glass "\\?{3}21.5"', "write at 6: \\w+",
  'glass "\\?{3}21.5" battery1', "read at 0: 2 nibbles", "LCD_OFF", "glass off",
  "unknown digit.*\n5 frames, 0 violations",
].join("\n.*"));

describe("ht1621 decode", () => {
  const cwd = scratchFolder();
  before(async () => {
    const board = await connectedBoard();
    const end = board.trace(path.join(cwd, "ours.vcd"));
    board.run('chip.command([0x29, 0x08]); lcd.print(21.5); lcd.level("battery", 1); chip.read(0, 2); chip.command(2)');
    board.advance(1);
    end();
  });

  it("tells the story of this driver's own trace", async () => {
    assert.match((await ht1621Process(["decode", "ours.vcd", "--panel", "pdc-6x1"], { cwd })).output, STORY);
  });

  needing("sigrok-cli")("tells the same story from each kind of file that sigrok-cli writes", async () => {
    const sigrok = async (...values) => assert.equal((await execute("sigrok-cli", values, { cwd })).code, 0);
    await sigrok("-I", "vcd:downsample=25", "-i", "ours.vcd", "-o", "session.sr");
    for (const format of ["vcd", "csv", "csv:time=true", "csv:label=channel:time=true:dedup=true"]) {
      await sigrok("-i", "session.sr", "-O", format, "-o", "capture");
      const { output } = await ht1621Process(["decode", "capture", "--panel", "pdc-6x1"], { cwd });
      assert.match(output, STORY, format);
      assert.match(output, /good to 0.25 us\./);
    }
    assert.match((await ht1621Process(["decode", "session.sr", "--panel", "pdc-6x1"], { cwd })).output, STORY);
  });

  it("streams a capture that is larger than its heap", async () => {
    const rows = edgesOf(["100 0000 0011 0"], 4).map(([, ...levels]) => `${levels}\n`.repeat(2000)).join("");
    const folder = scratchFolder({ "big.csv": "; Samplerate: 500 MHz\nCS,WR,DATA\n" });
    for (let block = 0; block < 120; block++) fs.appendFileSync(path.join(folder, "big.csv"), rows);
    const { output } = await ht1621Process(["decode", "big.csv"], {
      cwd: folder, env: { NODE_OPTIONS: "--max-old-space-size=24" },
    });
    assert.match(output, /120 frames, 0 violations/);
  });

  it("reads a session of PulseView's that unpacks to more than its heap", async () => {
    const idle = Buffer.alloc(4 << 20, 7);
    const capture = await session([...new Array(25).fill(idle), Buffer.from(SAMPLES.map(wordOf))]);
    const env = { NODE_OPTIONS: "--max-old-space-size=24" };
    const { output } = await ht1621Process(["decode", "big.sr", "--panel", "pdc-6x1"], {
      cwd: scratchFolder({ "big.sr": capture }), env,
    });
    assert.match(output, /209715\.3\d+ ms +glass " {4}42"/);
  });
});
