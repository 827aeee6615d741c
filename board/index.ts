// What the package exports to Node.
/// <reference path="../firmware/types/HT1621.d.ts" preserve="true" />
import type * as HT1621 from "HT1621";

export type { HT1621 };
export type { Board, BoardOptions } from "./board";
export { buildDriver, buildFirmware, type FirmwareOptions } from "./payload/firmware";
export { loadPanel } from "./config/panel";
export { loadProfile, type Profile, type Wiring } from "./config/profile";
export { drawSvg } from "./draw/svg";
export { drawGlass } from "./draw/terminal";
export { EmulatedBoard, type EmulatedOptions } from "./emulator/board";
export type { ImagePaths } from "./emulator/image";
export { SimulatedChip } from "./sim/chip";
export type { SimulatedDisplay } from "./sim/display";
export type { Frame } from "./sim/frame";
export type { Violation } from "./sim/timing";
export { VirtualBoard, type VirtualOptions } from "./virtual/board";
export type { ClockOptions } from "./virtual/clock";
export type { PinOptions } from "./virtual/gpio";
