// The module "HT1621-profile".
import type { Panel } from "HT1621";
import type { DisplayProfile, Profile, Wiring } from "../config/profile";
import { compiledPanelCode, shortest, type Fit } from "../driver/panel";
import { compactLiteral, literal } from "../espruino/literal";

const FIRST_CODE = 40;

const namesIn = (holder: object) => Object.keys(holder).join(" ");

/**
 * Code for a digit's segments or a panel's icons: if that is shorter, a string of positions and one of any unusual
 * names.
 */
function positionsCode(holder: object, usualNames: string): string {
  const entries = Object.entries(holder) as [string, unknown[]][];
  const plain = compactLiteral(holder);
  if (!entries.every(([name, [seg]]) => /^\w+$/.test(name) && typeof seg === "number")) return plain;
  const codes = entries.map(([, [seg, com]]) => `${String.fromCharCode(FIRST_CODE + Number(seg))}${Number(com)}`);
  return shortest(plain, `P(${literal(codes.join(""))}${namesIn(holder) === usualNames ? "" : `,${literal(namesIn(holder))}`})`);
}

const unpackPositions = (usualNames: string) =>
  `P=(p,n)=>{var o={};(n||${literal(usualNames)}).split(" ` +
  `").forEach((k,i)=>o[k]=[p.charCodeAt(2*i)-${FIRST_CODE},+p[2*i+1]]);return o}`;

/**
 * A function body that returns the panel, without the keys that are for people. Its digits, rows and icons are built
 * only when read, since a large panel's take 500 variables, and are then kept in `r`. Until then it cannot have been
 * changed, and offers the driver its compiled form. Released Espruino's JSON.stringify skips getters, hence toJSON.
 */
function panelBody(panel: Panel, fit?: Fit): string {
  const { bias, commons, digits, rows, icons = {} } = panel;
  const usualNames = namesIn(digits[digits.length >> 1] ?? {});
  const codeOf = (holder: object) => positionsCode(holder, usualNames);
  const parts = { digits: `[${digits.map(codeOf).join()}]`, rows: rows && literal(rows), icons: codeOf(icons) };
  const accessors = Object.entries(parts).filter(([, code]) => code).map(([key, code]) =>
    `get ${key}(){return"${key}"in r?r.${key}:r.${key}=${code}},set ${key}(v){r.${key}=v}`);
  const isChanged =
    `Object.keys(r).length||this.commons!==${commons}||this.bias!==${literal(bias)}${rows ? "" : "||this.rows"}`;
  return `var r={},${unpackPositions(usualNames)};return ` +
    `Object.setPrototypeOf({bias:${literal(bias)},commons:${commons},${accessors.join()}},{` +
    "toJSON(){return Object.assign({},this)}," +
    `precompiled(){if(${isChanged})return;{${compiledPanelCode(panel, fit)}}}})`;
}

/** The same, for a program that only ever hands its panel to `new Display`. */
function compiledPanelBody(panel: Panel, fit?: Fit): string {
  return `return{precompiled(){${compiledPanelCode(panel, fit)}}}`;
}

/**
 * Pin names go in as code: the profile's schema allows only a letter and digits. CS comes first, as the driver expects.
 */
export function wiringCode(pins: Wiring): string {
  const lines = (["cs", "wr", "data", "rd", "irq"] as const).filter(line => pins[line]);
  return `{${lines.map(line => `${line}:${pins[line]}`).join()}}`;
}

export interface ProfileOptions {
  /** Leaves out each panel as data. */
  compiledOnly?: boolean;
  /** Leaves out the further displays. */
  firstOnly?: boolean;
  fit?: Fit;
}

export function buildProfile(profile: Profile, { compiledOnly, firstOnly, fit }: ProfileOptions = {}): string {
  const membersOf = ({ pins, options, panel }: DisplayProfile) => `pins:${wiringCode(pins)},options:${literal(options)},` +
    `get panel(){${(compiledOnly ? compiledPanelBody : panelBody)(panel, fit)}}`;
  const displays = Object.entries(profile.displays ?? {}).map(([name, each]) => `${literal(name)}:{${membersOf(each)}}`);
  const buzzer = profile.piezo ? `pin:${profile.piezo}` : "";
  return `exports={${membersOf(profile)},buzzer:{${buzzer}}${firstOnly ? "" : `,displays:{${displays.join()}}`}};`;
}
