// The board's half of `map` or of `check`, with as much of the driver as it needs, as one script.
import type { Profile } from "../config/profile";
import { prebuiltProgram } from "./firmware";
import { buildOneFile } from "./one-file";
import { withSocketPower } from "./sockets";

export async function buildTool(
  name: "mapper" | "checker",
  profile: Profile,
  isOtherBoard: boolean,
  refresh?: number,
): Promise<string> {
  const program = prebuiltProgram(name);
  // It needs no checks on the board, since it takes no pins but the profile's.
  const usage = () => ({ names: program.usage().names, own: {} });
  const plain = { ...profile, displays: undefined, options: { ...profile.options, refresh } };
  const files = withSocketPower(program, profile);
  return (await buildOneFile(plain, { ...program, files, isOurs: false, usage }, { isOtherBoard })).script;
}
