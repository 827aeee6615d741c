// Modules for the Web IDE, whose user has no Node.
import type { Panel } from "HT1621";
import { FAMILIES, familyOfPanel } from "../families";
import { loadPanel, shippedPanels } from "../config/panel";
import { linkSmall } from "../driver/link";
import { compiledPanelCode } from "../driver/panel";
import { PAGES, type Files } from "../espruino/names";
import { pagesModule, wholeDriver } from "./firmware";
import { withHeading } from "./heading";

/** `print`, `clear`, `icon` and `level` for one glass, on any board and any pins. */
export async function buildGlassModule(panel: Panel, name: string): Promise<string> {
  // In RAM a loader would only copy its functions.
  const { code, fit } = await linkSmall(
    { start: "one-glass", kept: new Set(), panels: [panel], checkedOptions: [] }, { loaders: false },
  );
  const what = `${familyOfPanel(panel).name} driver for the panel ${name.replace(/[^\w -]/g, "_")}`;
  return withHeading(what, `var ownPanel=()=>{${compiledPanelCode(panel, fit)}};${code}`);
}

/** What modules/ holds, by the name that require() is given. */
export async function buildReadyMade(): Promise<Files> {
  const modules: Files = {
    ...Object.fromEntries(FAMILIES.map(family => [family.name, wholeDriver(family)])),
    [PAGES]: withHeading("Pages and messages for the HT1621 driver", pagesModule()[PAGES]),
  };
  for (const name of shippedPanels()) modules[name] = await buildGlassModule(loadPanel(name), name);
  return modules;
}
