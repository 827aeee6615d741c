import assert from "node:assert/strict";
import { loadProfile, VirtualBoard } from "#board/index";
import { CONNECT } from "../support/scenario";

const PICO = { ...loadProfile("pico"), pins: { ...loadProfile("pico").pins, rd: "B14" } };
const EXERCISE = `${CONNECT} lcd.print(-12.5); lcd.segments(0, 64); chip.write(30, [3, 12]);
  chip.modify(30, 2, n => n ^ 1); buzzer.beep();
  [chip.busKind, chip.verify(), "" + chip.read(30, 2)]`;

/** Runs every kind of frame, and returns the board. */
async function exercise(name, busKind, { pins = {}, model = "HT1621", vdd = 3.3, bus = "auto", ...options } = {}) {
  const shipped = loadProfile(name);
  const rd = shipped.pins.cs.startsWith("B") ? "B14" : name === "esp32s3" ? "D13" : "D12";
  const board = await VirtualBoard.start({
    ...options, profile: { ...shipped, pins: { ...shipped.pins, rd, ...pins }, options: { model, vdd, bus } },
  });
  assert.deepEqual(board.run(EXERCISE), [busKind, true, "2,13"]);
  assert.deepEqual([board.text(), board.toneHz, board.chip.violations], ["- -12.5", 2000, []]);
  return board;
}

describe("each shipped board", () => {
  const onThumb = ["pico", "wifi", "mdbt42q", "pixljs", "puckjs", "joltjs", "rp2040"].map(name => [name, "thumb"]);
  for (const [name, busKind] of [
    ...onThumb, ...["esp32", "esp32c3", "esp32s3", "esp8266"].map(name => [name, "portable"]),
  ]) {
    it(`${name} runs on the ${busKind} path, and boots the app`, async () => {
      await exercise(name, busKind);
      const board = await VirtualBoard.start({ profile: name, app: true });
      board.advance(3550);
      assert.deepEqual(
        [board.text(), board.takeOutput(), board.chip.violations, board.profile.warnings], ["    2.5", "", [], []],
      );
    });
  }

  it("reaches several ports of an STM32, and the second port of an nRF52840", async () => {
    await exercise("pico", "thumb", { pins: { cs: "A0", wr: "C13", data: "A15" } });
    await exercise("mdbt42q", "thumb", { pins: { cs: "D31", wr: "D32", data: "D47" } });
  });
});

describe("an ESP32", () => {
  it("arms its own watchdog for a whole second at least", async () => {
    const board = await VirtualBoard.start({ profile: "esp32" });
    board.run(
      `${CONNECT} var well = true; new HT1621.Watchdog(chip, { timeout: 125, mcu: true, healthy: () => well }).start()`,
    );
    board.advance(3000);
    assert.equal(board.watchdogResets, 0);
    board.run("well = false");
    board.advance(1100);
    assert.equal(board.watchdogResets, 1);
  });

  it("refuses a piezo on a DAC pin when the buzzer is made", async () => {
    const board = await VirtualBoard.start({ profile: "esp32" });
    for (const pin of ["D25", "D26"]) {
      assert.throws(() => board.run(`${CONNECT} new HT1621.Buzzer(chip, { pin: ${pin} })`), /neither D25 nor D26/);
    }
  });
});

describe("the portable path stands in", () => {
  it("for a pin that says nothing of being virtual, and no real pin moves in its place", async () => {
    const board = await VirtualBoard.start({ profile: "mdbt42q" });
    let strays = 0;
    board.run("D3.reset()");
    board.wires.listen(pin => pin === "D3" && strays++);
    board.run(`D15.getInfo = () => ({ port: "D", num: 3 }); ${CONNECT} lcd.print(12.5)`);
    assert.deepEqual(
      [board.run("chip.busKind"), board.text(), strays, board.chip.violations], ["portable", "   12.5", 0, []],
    );
  });

  it("for a negated or a virtual pin", async () => {
    await exercise("pico", "portable", { negatedPins: ["B13"] });
    await exercise("mdbt42q", "portable", { virtualPins: ["D12"] });
    await exercise("mdbt42q", "portable", { virtualPins: ["D14"] });
  });

  it("on a build without native calls, E.mapInPlace or shiftOut", async () => {
    await exercise("pico", "portable", { without: ["E.nativeCall"] });
    await exercise("pico", "portable", { without: ["E.nativeCall", "E.toFlatString", "E.mapInPlace", "shiftOut"] });
  });
});

describe("pacing stays legal", () => {
  const conditions = {
    "with a fine clock": {},
    "with a 32 kHz getTime()": { getTimeHz: 32768 },
    "with an interrupt of 70 us every ms": { interrupts: { every: 1000, micros: 70 } },
    "with that and a 32 kHz getTime()": { getTimeHz: 32768, interrupts: { every: 1000, micros: 70 } },
    "with an interrupt of 2 ms every 7.5 ms, as from a radio": {
      getTimeHz: 32768, interrupts: { every: 7500, micros: 2000 },
    },
    "with an interrupt of 3 us every 100 us": { interrupts: { every: 100, micros: 3 } },
    "with an interrupt of 30 us every 170 us": { interrupts: { every: 170, micros: 30 } },
    "with a getTime() that is 15% fast": { getTimeHz: 32768, clockError: 0.15 },
    "with a getTime() that is 15% slow": { getTimeHz: 32768, clockError: -0.15 },
  };
  for (const [title, options] of Object.entries(conditions)) {
    it(`from 16 to 240 MHz, ${title}`, async () => {
      for (const mhz of [16, 32, 48, 64, 84, 125, 168, 240]) {
        for (const chip of [{}, { model: "TM1621B", vdd: 5 }]) {
          for (const bus of ["auto", "portable"]) {
            const board = await VirtualBoard.start({
              profile: { ...PICO, options: { model: chip.model, vdd: chip.vdd, bus } }, mhz, ...options,
            });
            board.run(CONNECT);
            // The interrupts end, so that a pace which counted on them shows.
            board.clock.interrupts = undefined;
            board.run("lcd.fill(); lcd.print(12.5); buzzer.beep(); chip.read(0, 2)");
            // An interrupt of over 100 us that lands in a frame stretches a pulse, whatever the pace.
            const unavoidable = ({ kind }) => kind === "slow clock" && options.interrupts?.micros > 100;
            const violations = board.chip.violations.filter(violation => !unavoidable(violation));
            assert.deepEqual([board.text(), violations], ["   12.5", []], `${mhz} MHz, ${bus}`);
          }
        }
      }
    });
  }

  for (const name of ["mdbt42q", "rp2040"]) {
    it(`on the ${name}, when half of its time goes to interrupts`, async () => {
      // The portable path cannot tell steady interrupts of under 12 us from a slower processor.
      for (const [bus, micros] of [["auto", 2], ["auto", 20], ["portable", 20]]) {
        const board = await VirtualBoard.start({
          profile: { ...loadProfile(name), options: { bus } }, interrupts: { every: 2 * micros, micros },
        });
        board.run(CONNECT);
        board.clock.interrupts = undefined;
        board.run("lcd.print(12.5)");
        assert.deepEqual([board.text(), board.chip.violations], ["   12.5", []], bus);
      }
    });
  }

  it("after a change of CPU clock, once init() has run", async () => {
    const board = await exercise("pico", "thumb", { mhz: 32 });
    board.clock.mhz = 168;
    board.run("lcd.print(1)");
    assert.match(board.chip.violations.splice(0)[0].message, /WR low/);
    board.run("chip.init(); lcd.print(2)");
    assert.deepEqual([board.text(), board.chip.violations], ["     2", []]);
  });
});
