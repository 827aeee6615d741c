/** File contents by their name in the board's Storage. */
export type Files = Record<string, string>;

export const BOOT_FILE = ".bootcde";
/** The other files in which a board may keep its program. One runs beside the boot file, and one in its place. */
export const OTHER_PROGRAMS: Record<string, string> = {
  ".varimg": "where save() had stored it",
  ".bootrst": "where it ran even after reset()",
};
/** Files that run before the program. */
export const STARTS_FIRST = [".bootFirst", ".bootPowerOn", ".boot0", ".boot1", ".boot2", ".boot3"];
export const OWN_MODULES = ["HT1621", "HT1621-profile"];
/** `check` and `map` keep their script in this file for a while, where RAM is too small for it. */
export const VISIT_FILE = "HT1621-visit";
/** Stored only for a program that requires it. */
export const PAGES = "HT1621-pages";

/** Some build of Espruino has each of these. Only the board can say which it has. */
export const BUILT_IN_MODULES = [
  "Storage", "Flash", "heatshrink", "timer", "fs", "net", "http", "dgram", "tls", "crypto", "neopixel", "tv", "Wifi", "ESP8266",
  "NetworkJS", "TelnetServer", "WIZnet", "CC3000", "AT", "tensorflow",
];

export function missingModuleAdvice(name: string): string {
  return `Espruino's own modules are at https://www.espruino.com/modules/${name}.js: save the file as modules/${name}.js beside your program.`;
}
