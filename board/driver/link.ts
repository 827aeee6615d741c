// Links the driver for a program. That takes seconds, so each result is cached, and the linker loads only on a miss.
import { cached } from "../host/cache";
import { EVERYTHING, namesOf } from "./features";
import type * as Join from "./join";
import type { Fit } from "./panel";
import { prebuilt } from "./prebuilt";

const linker = () => require("./join") as typeof Join;
const parts = () => JSON.parse(prebuilt("HT1621/parts.json")) as Join.Parts;
/** It covers the driver's source and the linker's. */
const sources = () => prebuilt("HT1621/checksum");

export function linkSmall(driver: Join.SmallDriver, { loaders }: Join.JoinOptions): Promise<{ code: string; fit: Fit }> {
  const inputs = [sources(), { ...driver, kept: [...driver.kept] }, loaders];
  return cached("drivers", inputs, () => linker().joinSmall(parts(), driver, { loaders }));
}

/** Every call. With `processor`, it has the registers of no other family. */
export async function linkWhole({ loaders = true }: Join.JoinOptions, processor?: string): Promise<string> {
  if (loaders && !processor) return prebuilt("HT1621/whole.js");
  const others = processor ? namesOf("processors").filter(name => name !== processor) : [];
  const kept = new Set([...EVERYTHING].filter(name => !others.includes(name)));
  return cached("drivers", [sources(), loaders, processor], () => linker().joinWhole(parts(), { loaders }, kept));
}
