// Lets a loop on the virtual board be broken, though its code runs on the host's own thread.
import vm from "node:vm";
import type { VirtualBoard } from "../virtual/board";

/** Runs a job, and says whether it was cut short. */
export type JobRunner = (job: () => void) => boolean;

const CUT_SHORT = ["ERR_SCRIPT_EXECUTION_INTERRUPTED", "ERR_SCRIPT_EXECUTION_TIMEOUT"];
export const LONGEST_JOB_MS = 3000;
/** The board gets this long to finish a frame before it is stopped. */
export const WARNING_MS = 500;

/** While `isEnding` holds, the board starts no further frame, so the cut that follows spoils none. */
export function jobRunner(
  board: VirtualBoard,
  limits: Pick<vm.RunningScriptOptions, "breakOnSigint" | "timeout">,
  isEnding: () => boolean,
): JobRunner {
  const context = vm.createContext();
  const call = new vm.Script("job()");
  return job => {
    context.job = job;
    board.isEnding = isEnding;
    try {
      call.runInContext(context, limits);
      return false;
    } catch (error) {
      if (!CUT_SHORT.includes((error as { code?: string }).code ?? "")) throw error;
      return true;
    } finally {
      board.isEnding = undefined;
    }
  };
}

/** For where no key can be heard while a job runs. */
export function limitedInTime(board: VirtualBoard, ms = LONGEST_JOB_MS): JobRunner {
  let began = 0;
  const run = jobRunner(board, { timeout: ms }, () => performance.now() - began > ms - WARNING_MS);
  return job => {
    began = performance.now();
    return run(job);
  };
}
