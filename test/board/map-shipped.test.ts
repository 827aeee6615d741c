import { loadPanel, shippedPanels } from "#board/config/panel";
import { itMaps } from "../support/mapping";

describe("the mapper, on the shipped panels", () => {
  // The PDC-6X1 is in the scenario that the real interpreter runs too.
  for (const name of shippedPanels().filter(each => each !== "pdc-6x1")) {
    itMaps(name, loadPanel(name), name === "4digit-degree" ? 70 : undefined);
  }
});
