// `make soak`: 24 virtual hours on each path.
import { BUSES, connectedBoard } from "../support/scenario";
import { HEAP } from "./heap";
import { soak } from "./soak";

async function main() {
  for (const [seed, bus] of BUSES.entries()) {
    const board = await connectedBoard({ bus, refresh: 5000 });
    // A slow CPU turns the delay loop less often, which shortens the run.
    board.clock.mhz = 16;
    board.run("chip.init()");
    const { actions, growth } = soak(board, { seconds: 24 * 3600, seed, ...HEAP });
    console.log(`${board.run("chip.busKind")}: 24 hours, ${actions} actions, ${board.run("chip.repairs")} repairs, ` +
      `${board.chip.violations.length} violations, heap grew by ${growth} bytes`);
  }
}

main().catch(error => {
  console.error(error);
  process.exitCode = 1;
});
