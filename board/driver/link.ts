// Links the driver for a program. That takes seconds, so each result is cached, and the linker loads only on a miss.
import { familyOfPanel, type Family } from "../families";
import { cached } from "../host/cache";
import { EVERYTHING, namesOf } from "./features";
import type * as Join from "./join";
import type { Fit } from "./panel";
import { prebuilt } from "./prebuilt";

const linker = () => require("./join") as typeof Join;
const parts = ({ name }: Family) => JSON.parse(prebuilt(`${name}/parts.json`)) as Join.Parts;
/** It covers the driver's source and the linker's. */
const sources = ({ name }: Family) => name + prebuilt(`${name}/checksum`);

export function linkSmall(driver: Join.SmallDriver, { loaders }: Join.JoinOptions): Promise<{ code: string; fit: Fit }> {
  const family = familyOfPanel(driver.panels[0]);
  const inputs = [sources(family), { ...driver, kept: [...driver.kept] }, loaders];
  return cached("drivers", inputs, () => linker().joinSmall(parts(family), driver, { loaders }));
}

/** Every call. With `processor`, it has the registers of no other kind of processor. */
export async function linkWhole(family: Family, { loaders = true }: Join.JoinOptions, processor?: string): Promise<string> {
  if (loaders && !processor) return prebuilt(`${family.name}/whole.js`);
  const others = processor ? namesOf("processors").filter(name => name !== processor) : [];
  const kept = new Set([...EVERYTHING].filter(name => !others.includes(name)));
  return cached("drivers", [sources(family), loaders, processor], () => linker().joinWhole(parts(family), { loaders }, kept));
}
