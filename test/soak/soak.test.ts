import { connectedBoard, onBothBuses } from "../support/scenario";
import { HEAP } from "./heap";
import { soak } from "./soak";

describe("a soak", () => {
  onBothBuses("of twenty virtual minutes ends with no violation, mismatch or growth", async bus => {
    soak(await connectedBoard({ bus, refresh: 2000 }), { seconds: 1200, seed: 3, ...HEAP });
  });
});
