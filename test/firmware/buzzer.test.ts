import assert from "node:assert/strict";
import { backend, connectedBoard, describeOnBothChips, pending, scenario, waitFor } from "../support/scenario";
import { SPARE, TARGET } from "../support/target";

/** The pitches over the next `ms`, each with how long it lasted, to the nearest 100 ms. */
function listen(board, ms) {
  const heard = [];
  for (const end = board.micros + ms * 1000; board.micros < end; board.advance(2)) {
    if (heard.at(-1)?.hz !== board.toneHz) heard.push({ hz: board.toneHz, from: board.micros });
  }
  return heard.slice(0, -1)
    .map(({ hz, from }, i) => [hz, Math.round((heard[i + 1].from - from) / 1e5) * 100])
    .concat([[heard.at(-1).hz]]);
}

describeOnBothChips("a buzzer", () => {
  scenario("beeps without blocking", async () => {
    const board = await connectedBoard();
    board.run("buzzer.beep()");
    assert.deepEqual(listen(board, 300), [[2000, 100], [0]]);
    board.run("buzzer.beep(300, 4000)");
    assert.deepEqual([listen(board, 500), pending(board)], [[[4000, 300], [0]], 0]);
  });

  scenario("plays notes and rests, then calls done, which may play again", async () => {
    const board = await connectedBoard();
    board.run(
      'buzzer.play([[2000, 100], [0, 200], [4000, 100], [0, 100]], () => { log.push("done"); buzzer.beep(200); })',
    );
    assert.deepEqual(listen(board, 1000), [[2000, 100], [0, 200], [4000, 100], [0, 100], [2000, 200], [0]]);
    assert.deepEqual([board.run("log"), pending(board)], [["done"], 0]);
  });

  scenario("lets a beep during a beep take over, from another buzzer too", async () => {
    const board = await connectedBoard();
    board.run('buzzer.play([[2000, 100]], () => log.push("done")); new HT1621.Buzzer(chip).beep(400, 4000)');
    assert.deepEqual([listen(board, 600), board.run("log")], [[[4000, 400], [0]], []]);
  });

  scenario("stops a tune, and a bare tone", async () => {
    const board = await connectedBoard();
    for (const sound of ["buzzer.beep(5000)", "chip.tone(2000)"]) {
      board.run(`${sound}; buzzer.stop()`);
      assert.deepEqual([board.toneHz, pending(board)], [0, 0]);
    }
  });

  scenario("is silent while the chip sleeps, and no tone sticks after wake", async () => {
    const board = await connectedBoard();
    board.run("buzzer.beep(200); chip.sleep(); buzzer.beep(200)");
    assert.deepEqual(listen(board, 400), [[0]]);
    board.run("chip.wake()");
    assert.equal(board.toneHz, 0);
    board.run("buzzer.beep(400); chip.sleep(); chip.wake()");
    assert.deepEqual(listen(board, 600), [[2000, 400], [0]]);
    board.run("chip.sleep(); buzzer.beep(400); chip.wake()");
    assert.deepEqual(listen(board, 600), [[2000, 400], [0]]);
  });

  scenario("stops a piezo whose pin the program has made an output", async () => {
    const board = await connectedBoard({ piezo: SPARE[0] });
    board.run(`pinMode(${SPARE[0]}, "output"); buzzer.beep(50, 440)`);
    waitFor(board, () => !pending(board), 400, 50);
    let edges = 0;
    board.wires.listen(pin => pin === SPARE[0] && edges++);
    board.advance(50);
    assert.deepEqual([board.toneHz, edges, board.wires.isHigh(SPARE[0])], [0, 0, false]);
  });

  scenario("takes no board for an ESP32 because its name ends in an E", async () => {
    const board = await connectedBoard({ piezo: SPARE[0] });
    board.run('process.env = { BOARD: "XIAOBLE" }; global.analogWrite = (pin, duty, options) => log.push(options.soft); 0');
    board.run("buzzer.beep(5000, 440)");
    assert.deepEqual(board.run("[process.env.BOARD, log]"), ["XIAOBLE", [true]]);
  });

  scenario("drives a piezo on a pin at any pitch, and leaves BZ alone", async () => {
    const board = await connectedBoard({ piezo: SPARE[0] });
    let rises = 0;
    board.wires.listen((pin, high) => pin === SPARE[0] && high && rises++);
    board.run("buzzer.beep(200, 440)");
    if (!backend.espruino) assert.equal(board.toneHz, 440);
    waitFor(board, () => !pending(board), 400, 50);
    // The stubs note the frequency, and the emulated RP2040 makes the edges. The other boards' PWM is not emulated.
    if (backend.espruino && TARGET.board === "rp2040") assert.ok(Math.abs(rises - 88) < 10, `${rises} cycles`);
    assert.deepEqual([board.toneHz, board.wires.isHigh(SPARE[0]), board.chip.frames], [0, false, []]);
  });
});
