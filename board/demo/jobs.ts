// Lets a loop on the virtual board be broken, though its code runs on the host's own thread.
import vm from "node:vm";

/** Runs a job, and says whether it was cut short. */
export type JobRunner = (job: () => void) => boolean;

const CUT_SHORT = ["ERR_SCRIPT_EXECUTION_INTERRUPTED", "ERR_SCRIPT_EXECUTION_TIMEOUT"];

export function jobRunner(limits: Pick<vm.RunningScriptOptions, "breakOnSigint" | "timeout">): JobRunner {
  const context = vm.createContext();
  const call = new vm.Script("job()");
  return job => {
    context.job = job;
    try {
      call.runInContext(context, limits);
      return false;
    } catch (error) {
      if (!CUT_SHORT.includes((error as { code?: string }).code ?? "")) throw error;
      return true;
    }
  };
}
