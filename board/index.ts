// What the package exports to Node. entry.d.ts declares it for users.
export { buildDriver, buildFirmware } from "./build/firmware";
export { loadPanel } from "./config/panel";
export { loadProfile } from "./config/profile";
export { drawSvg } from "./draw/svg";
export { drawGlass } from "./draw/terminal";
export { EmulatedBoard } from "./emulator/board";
export { SimulatedChip } from "./sim/chip";
export { VirtualBoard } from "./virtual/board";

type Fulfils<Declared, Actual extends Declared> = Actual;
/** Fails to compile if the source drifts from the declarations. */
export type Exports = Fulfils<typeof import("./entry"), typeof import("./index")>;
