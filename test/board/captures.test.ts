// Captures as people save them. The traffic is made up, and the layouts follow each tool's.
import assert from "node:assert/strict";
import {
  decode, EDGES, edgesOf, FORTY_TWO, saleae, sampled, SAMPLES, session, wordOf, write,
} from "../support/captures";

const BY_NUMBER = ["--cs", "1", "--wr", "2", "--data", "3"];

const table = (heading, rows) => [...heading, ...rows].join("\r\n");
const volts = (levels, index) => levels.map(level => (3.3 * level + 0.1 * Math.sin(index)).toExponential(3));

const LAYOUTS = {
  "Logic 1, with no header": [
    EDGES.map(([micros, ...levels]) => [(micros / 1e6).toFixed(9), ...levels].join(", ")).join("\n"), ...BY_NUMBER,
  ],
  "Logic 1, as one hex word": [
    table(
      ["Time[s], Data[Hex]"],
      EDGES.map(([micros, ...levels]) => `${micros / 1e6}, ${(wordOf(levels) * 4 + 0xa0).toString(16)}`),
    ),
    "--cs", "2", "--wr", "3", "--data", "4",
  ],
  "Logic 2, with X for no data": [saleae([[-50, "X", "X", "X"], ...EDGES], 24)],
  "Logic 2, with dates": [table(["Time [s],EN,SCLK,MOSI"], EDGES.map(([micros, ...levels]) =>
    `2025-03-04T05:06:07.${String(micros * 1000).padStart(9, "0")}+01:00,${levels}`))],
  "channels that count from 1": [saleae(EDGES, 24, "CH1,CH2,CH3"), ...BY_NUMBER],
  "channels with a number and a name": [saleae(EDGES, 24, "CH1 CS#,CH2 CLK,CH3 DIN")],
  "a row of units, and a column of remarks": [
    table(["Time,CS,WR,DATA,Remarks", "us,-,-,-,-"], EDGES.map(edge => `${edge},checked`)),
  ],
  "UTF-16": [Buffer.from(`\uFEFF${saleae(EDGES, 24)}`, "utf16le")],
  WaveForms: [table(["#Digilent WaveForms Logic Analyzer", "#Sample rate: 500000Hz", "", "Time (s),DIO 1,DIO 2,DIO 3"],
    SAMPLES.map((levels, index) => `${index * 2e-6},${levels}`)), ...BY_NUMBER],
  "ScanaStudio, with a unit on each time": [table(["Time;CS;WR;DATA"], EDGES.map(([micros, ...levels]) =>
    [micros < 300 ? `${micros} us` : `${micros / 1000} ms`, ...levels].join(";")))],
  "ScanaStudio, with its figures in groups": [table(["Time;CS;WR;DATA"], EDGES.map(([micros, ...levels]) =>
    [`${(micros / 1000).toFixed(6).replace(/\d{3}$/, " $&")} ms`, ...levels].join(";")))],
  "an oscilloscope's volts": [table(["x-axis,1,2,3", "second,Volt,Volt,Volt"],
    SAMPLES.map((levels, index) => `${(index * 2e-6).toExponential(6)},${volts(levels, index)}`)), ...BY_NUMBER],
  "volts with a start and an increment": [table([
    "X,CH1,CH2,CH3,Start,Increment,", "Sequence,Volt,Volt,Volt,-1.0e-04,2.0e-06",
  ],
    SAMPLES.map((levels, index) => `${index},${volts(levels, index)},`)), ...BY_NUMBER],
  "a capture that CS has triggered": [saleae(EDGES.slice(1), 24)],
  "a capture that ends with CS low": [saleae(EDGES.slice(0, -1), 24)],
};

async function story(capture, ...values) {
  const { code, output } = await decode(capture, "--panel", "pdc-6x1", ...values);
  assert.equal(code, 0, output);
  return output;
}

describe("decode reads 42 from", () => {
  for (const [title, [capture, ...values]] of Object.entries(LAYOUTS)) {
    it(title, async () => assert.match(await story(capture, ...values), /glass " {4}42"[^]*1 frames, 0 violations/));
  }
});

describe("decode misreads nothing:", () => {
  it("it marks the digits that were never set, and reads other drivers' 6, 7 and 9", async () => {
    assert.match(await story(saleae(edgesOf([write(0, "abcfg", "abcf", "cdefg")], 4), 24)), /glass "\?\?\?679"/);
  });

  it("it dates a frame by its clocks", async () => {
    const late = EDGES.map(([micros, ...levels], index) => [index > 1 ? micros + 5e6 : micros, ...levels]);
    assert.match(await story(saleae(late, 24)), /^ +4999.1\d+ ms +write/);
  });

  it("it trusts a sample rate in the header", async () => {
    const fast = saleae(edgesOf([FORTY_TWO], 2), 1);
    assert.match(await story(fast), / 0 violations/);
    assert.match(await story(`; Sample rate: 25 MHz\n${fast}`), / [1-9]\d+ violations/);
  });

  it("it notes padding, and addresses past 31, once each", async () => {
    const frames = [`${FORTY_TWO} 0000000`, `${FORTY_TWO} 0000000`, "101 100000 0000", "101 100001 0000"];
    const output = await story(saleae(edgesOf(frames, 4), 24));
    assert.deepEqual([output.match(/padding/g).length, output.match(/past (address )?31/g).length], [1, 1], output);
    assert.match(output, /4 frames, 0 violations/);
  });

  it("it names the likely cause of rubbish", async () => {
    const coarse = sampled(edgesOf([FORTY_TWO], 3.4), 4).map((levels, index) => [4 * index, ...levels]);
    for (const [capture, cause] of [
      [saleae(EDGES, 24, "CS,DATA,WR"), /WR and DATA seem swapped/],
      [saleae(EDGES, 24, "WR,CS,DATA"), /CS and WR seem swapped/],
      ["Time [s],CS,WR,DATA\nn/a,1,1,1\n1,1,1,1", /capture:2: "n\/a" is no time/],
      [saleae(coarse, 24), /rate is too low/],
      ['name,type,start_time,duration,"mosi"\n"SPI","result",0.1,0.1,0x01', /analyser's table.*raw data/],
      [(await session([Buffer.alloc(99)])).subarray(0, 150), /zip file is damaged/],
    ]) assert.match((await decode(capture)).output, cause);
  });
});
