import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { decode, edgesOf, saleae } from "../support/captures";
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

  it("takes zeros past address 31 for clearing, and other data for a larger chip", async () => {
    const told = async nibble => (await decode(saleae(edgesOf([`101 011111 0000 ${nibble}`], 5), 24))).output;
    assert.match(await told("0000"), /when they clear RAM/);
    assert.match(await told("0110"), /^(?![^]*clear RAM)[^]*a larger chip, such as an HT1622/);
  });

  it("prints RAM without a panel, takes channels by option, and skips a frame whose start is missing", async () => {
    const capture = saleae(
      edgesOf(["101 000000 1111", "101 000010 1000 0011"], 5).slice(5), 24, "Channel 0,Channel 1,Channel 2",
    );
    assert.match(
      (await decode(capture)).output, /capture:1: no channel is called CS; name it with --cs.*Channel 0, Channel 1/,
    );
    const { output } = await decode(capture, "--cs", "0", "--wr", "Channel 1", "--data", "2");
    assert.match(
      output, /^ +-0.66\d ms {2}write at 2: 1C\n.*RAM \.\.1C\.{28}\n.*starts in the middle.*\n1 frames, 0 violations/,
    );
  });

  it("reports a short pulse only if the capture is fine enough to prove it", async () => {
    const frames = new Array(3).fill("101 000000 1010 0110");
    for (const [half, mhz, options, count] of [
      [3.4, 1, [], 0], [3.4, 24, [], 0], [3.1, 1, [], 0], [3.1, 24, [], 99], [3.1, 24, ["--model", "tm1621b"], 0],
    ]) {
      const { output } = await decode(saleae(edgesOf(frames, half), mhz), ...options);
      assert.match(output, new RegExp(`3 frames, ${count} violations`), `${half} us at ${mhz} MHz`);
    }
  });

  it("reads a capture that a spreadsheet has saved again", async () => {
    const rows = edgesOf(["101 000000 1010 0110"], 2.5).map(([micros, cs, wr, data]) =>
      `${cs};${wr};${(micros / 1e6).toExponential().replace(".", ",")};${data},0`);
    const { output } = await decode(["\uFEFFsep=;", "CS;WR;Time [s];DATA", ...rows, ";;;"].join("\r"), "--rate", "10M");
    assert.match(output, /write at 0: 56[^]*1 frames, 33 violations/);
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

  it("names what is wrong with a file", async () => {
    const header =
      "$timescale 1 us $end $var wire 1 a CS $end $var wire 1 b WR $end $var wire 1 c DATA $end $enddefinitions $end\n";
    await Promise.all([
      ["", /holds no capture/], [header, /no whole frame/], [`${header}#5 1a\n#3 0a`, /capture:3: #3 is no time after/],
      ["CS,WR,DATA\n1,1,1", /add --rate/],
      ["Time [s],CS,WR,DATA\n0,1,1,1\n1,1,1,soon", /capture:3: DATA must be 0, 1 or a voltage/],
    ].map(async ([text, message]) => {
      const { code, output } = await decode(text);
      assert.deepEqual([code, message.test(output)], [1, true], output);
    }));
  });
});
