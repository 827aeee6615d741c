import { EmulatedBoard } from "../../board";
import { flashingScenarios } from "../support/flashing";
import { mappingScenario } from "../support/mapping";
import { TARGET } from "../support/target";

describe("the emulated board on a loopback port", () => {
  flashingScenarios(() => EmulatedBoard.blank({ profile: TARGET }));
  mappingScenario(profile => EmulatedBoard.blank({ profile }));
});
