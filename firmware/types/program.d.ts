// Everything that a user's firmware sees. For an editor: "types": ["espruino-ht1621/firmware"].
/// <reference lib="es2021" />
/// <reference types="espruino" />
/// <reference path="./espruino.d.ts" />
/// <reference path="./pins.d.ts" />
/// <reference path="./reference.d.ts" />
/// <reference path="./HT1621.d.ts" />
/// <reference path="./pages.d.ts" />
