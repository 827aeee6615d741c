// Links the driver for a program. That takes seconds, so each result is cached, and the linker loads only on a miss.
import { cached } from "../host/cache";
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

export async function linkWhole({ loaders = true }: Join.JoinOptions): Promise<string> {
  return loaders ? prebuilt("HT1621/whole.js") : cached("drivers", sources(), () => linker().joinWhole(parts(), { loaders }));
}
