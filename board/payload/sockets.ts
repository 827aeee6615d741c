import { displaysOf, type Profile } from "../config/profile";
import { BOARD_TYPES } from "../espruino/boards";
import { BOOT_FILE, type Files } from "../espruino/names";
import type { Program } from "../program/program";

/** A program's files. One of the project's own first powers the Jolt.js's sockets that the profile uses. */
export function withSocketPower({ files, isOurs }: Program, profile: Profile): Files {
  const used = displaysOf(profile).flatMap(({ pins }) => Object.values(pins) as string[]);
  const calls = Object.entries(BOARD_TYPES[profile.board].sockets ?? {})
    .filter(([, pins]) => pins.some(pin => used.includes(pin)))
    .map(([socket]) => `Jolt.${socket}.setPower(1);`);
  if (!isOurs || !calls.length) return files;
  // The profile may stand for another board with that processor.
  return { ...files, [BOOT_FILE]: `if(typeof Jolt!="undefined"){${calls.join("")}}${files[BOOT_FILE]}` };
}
