import { EmulatedBoard } from "../../board";
import { flashingScenarios } from "../support/flashing";
import { mappingScenario } from "../support/mapping";

describe("the emulated board on a loopback port", () => {
  flashingScenarios(() => EmulatedBoard.blank());
  mappingScenario(profile => EmulatedBoard.blank({ profile }));
});
