import assert from "node:assert/strict";
import { decode, edgesOf, saleae } from "../support/captures";

describe("ht1621 decode", () => {
  it("takes zeros past address 31 for clearing, and other data for a larger chip", async () => {
    const told = async nibble => (await decode(saleae(edgesOf([`101 011111 0000 ${nibble}`], 5), 24))).output;
    assert.match(await told("0000"), /when they clear RAM/);
    assert.match(await told("0110"), /^(?![^]*clear RAM)[^]*a larger chip, so try --model HT1622/);
  });

  it("says which rows it passes over", async () => {
    const rows = saleae(edgesOf(["101 000000 1010 0110"], 5), 24).split("\r\n");
    rows.splice(1, 0, "?0.0,1,?,1");
    rows.splice(9, 0, "#VALUE!,0,1,1", "# a remark");
    const { output } = await decode(rows.join("\n"));
    assert.deepEqual(output.match(/Line \d+ is passed over/g).sort(), ["Line 10 is passed over", "Line 2 is passed over"], output);
    assert.match(output, /write at 0: 56/);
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
