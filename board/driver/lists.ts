// Writes the module that firmware/kept.d.ts declares: the lists of the features that a build is to have.
import { literal } from "../espruino/literal";
import { EVERYTHING, FEATURES, namesOf, type Kind } from "./features";

function importsOf(kept: ReadonlySet<string>): string {
  return Object.values(FEATURES).flatMap(table => Object.entries(table))
    .filter(([name]) => kept.has(name))
    .map(([name, file]) => `import { ${name} } from "./${file}";`)
    .join("\n");
}

/** Each comes as a function that gives it, so that none is loaded until it is needed. */
function onDemand(names: string[]): string {
  return `{ ${names.map(name => `${name}: () => ${name}`).join(", ")} }`;
}

/** `checkedOptions` are those that the host has checked, for a build that has no checks of its own. */
function keptModule(kept: ReadonlySet<string>, checkedOptions: object[]): string {
  const list = (kind: Kind) => namesOf(kind).filter(name => kept.has(name));
  const each = (kind: Kind, code: (name: string) => string) => list(kind).map(code).join("\n");
  const checked = checkedOptions.flatMap(Object.entries).filter(([, value]) => value).map(pair => pair.join(""));
  return `${importsOf(kept)}
    import { checkProfileOptions, refuseForeign } from "./checks/check";

    export const hasChipMethods = ${list("chip").length > 0};
    export const hasDisplayMethods = ${list("display").length > 0};
    export const hasPortableBus = ${kept.has("portable")};
    export function chipMethods() { return ${onDemand(list("chip"))}; }
    export function displayMethods() { return ${onDemand(list("display"))}; }
    /** @inline */ export function buses() { return ${onDemand(list("buses"))}; }
    /** @inline */ export function processors() { return [${list("processors").join()}]; }
    /** @inline */ export function beforeConnect(pins, options) {
      ${each("beforeConnect", name => `pins = ${name}(pins, options);`) ||
        `checkProfileOptions(options, ${literal([...new Set(checked)])});`}
      return pins;
    }
    /** @inline */ export function afterConnect(chip, options) {
      ${each("afterConnect", name => `${name}(chip, options);`)}
    }
    /** @inline */ export function compilePanel(panel) {
      return ${each("panels", name => `${name}(panel)`) || 'refuseForeign("panel")'};
    }
    /** @inline */ export function moduleOf(connect, Display) {
      return {
        connect,
        Display,
        ${each("classes", name => `${name},`)}
        ${each("constants", name => `get ${name}() { return ${name}(); },`)}
      };
    }`;
}

/** The modules that the build writes, by their paths. Constructors call their features themselves, or an empty one. */
export function listsOf(kept: ReadonlySet<string>, checkedOptions: object[], hasEveryCall = true): Record<string, string> {
  const emptied = Object.entries(FEATURES.constructors).filter(([name]) => !kept.has(name))
    .map(([name, file]): [string, string] => [file, `/** @inline */ export function ${name}() {}`]);
  return {
    kept: keptModule(kept, checkedOptions),
    "display/errors/advice": `export const hasEveryCall = ${hasEveryCall};`,
    "signals/esp": `export const mayBeEsp = ${namesOf("processors").filter(name => kept.has(name)).length !== 1};`,
    ...Object.fromEntries(emptied),
  };
}

/** Source that imports every feature, and compiles only if the table gives the API that HT1621.d.ts declares. */
export function typedTable(): string {
  return `${importsOf(EVERYTHING)}
    import "./start";
    import "./one-glass";
    import type * as Api from "HT1621";
    import type { Chip } from "./chip/core";
    import type { Glass } from "./display/glass";
    import type { MethodTable } from "./chip/methods";

    type Exported = Exclude<keyof typeof Api, "connect" | "Display">;
    export const chip: MethodTable<Chip, Omit<Api.Chip, "busKind" | "repairs">> = ${onDemand(namesOf("chip"))};
    export const display: MethodTable<Glass, Omit<Api.Display, "print">> = ${onDemand(namesOf("display"))};
    export const exported: Record<Exported, unknown> = ${onDemand(namesOf("classes", "constants"))};`;
}
