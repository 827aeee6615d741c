// The time of every call: its first on a fresh board, which also makes its functions, and the median of later ones.
import { pagesModule } from "#board/payload/firmware";
import { CALLS_SETUP, EACH_REPEATED_CALL } from "../support/calls";
import { boardWith, firstCall, measure } from "./measure";
import { only, report } from "./report";

export async function reportEveryCall() {
  console.log("\nevery call, on a PDC-6X1");
  for (const { setup, before, call, mostMs } of EACH_REPEATED_CALL) {
    const board = await boardWith({}, undefined, CALLS_SETUP);
    if (setup.includes("pages")) board.store(pagesModule());
    board.run(`${setup};0`);
    const first = firstCall(board, call, `n++; ${before}`);
    const later = measure(board, `n++; ${before}`, call).ms;
    report(`${call.slice(0, 46).padEnd(47)}first ${first.toFixed(0).padStart(3)}`, later, "ms", only("mdbt42q", mostMs));
  }
}
