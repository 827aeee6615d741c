// What the package exports to Node: the two boards, for testing firmware, and the types of the driver.
import "./config/segments";

export type * as HT1621 from "HT1621";
export { Board, type BoardOptions } from "./board";
export { buildDriver, buildFirmware } from "./build/firmware";
export { loadPanel } from "./config/panel";
export { loadProfile, type Profile } from "./config/profile";
export { drawSvg } from "./draw/svg";
export { drawGlass } from "./draw/terminal";
export { EmulatedBoard } from "./emulator/board";
export { SimulatedChip } from "./sim/chip";
export type { Frame } from "./sim/frame";
export type { Violation } from "./sim/timing";
export { VirtualBoard, type VirtualOptions } from "./virtual/board";
