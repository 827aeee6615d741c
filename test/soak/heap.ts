import v8 from "node:v8";
import vm from "node:vm";

v8.setFlagsFromString("--expose-gc");
// Else every line that the board has run would stay in the heap.
v8.setFlagsFromString("--no-compilation-cache");
const collect = vm.runInNewContext("gc");

/** The stubs count no variables, so a soak on them watches Node's heap, in bytes. */
export const HEAP = {
  memory: () => (collect(), collect(), process.memoryUsage().heapUsed),
  slack: 2 * 1024 * 1024,
};
