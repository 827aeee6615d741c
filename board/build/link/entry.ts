// Writes the module that users require, around the features that it is to have.
import { EVERYTHING, FEATURES, namesOf, type Kind } from "./features";

const CORE = {
  connect: "chip/connect",
  coreOf: "chip/core",
  "openDisplay, precompiled, refusePanel": "display/display",
  addMethodsOnDemand: "chip/methods",
};

function importsOf(kept: ReadonlySet<string>, root: string): string {
  const features = Object.values(FEATURES).flatMap(table => Object.entries(table)).filter(([name]) => kept.has(name));
  return [...Object.entries(CORE), ...features]
    .map(([names, file]) => `import { ${names} } from "${root}/${file}";`)
    .join("\n");
}

/** Each comes as a function that gives it, so that none is loaded until it is needed. */
function onDemand(names: string[]): string {
  return `{ ${names.map(name => `${name}: () => ${name}`).join(", ")} }`;
}

export function moduleEntry(kept: ReadonlySet<string>): string {
  const linked = (kind: Kind) => namesOf(kind).filter(name => kept.has(name));
  const each = (kind: Kind, code: (name: string) => string) => linked(kind).map(code).join("\n");
  const ifAny = (kind: Kind, code: string) => (linked(kind).length ? code : "");
  return `${importsOf(kept, "..")}

    function chipMethods() { return ${onDemand(linked("chip"))}; }
    function displayMethods() { return ${onDemand(linked("display"))}; }

    function Display(chip, panel) {
      const core = coreOf(chip);
      const offered = precompiled(panel);
      const glass = openDisplay(this, core, offered || ${linked("panels")[0] ?? "refusePanel"}(panel));
      ${ifAny("display", "addMethodsOnDemand(this, displayMethods, glass);")}
    }

    const api = {
      connect(pins, options) {
        ${each("beforeConnect", name => `pins = ${name}(pins, options);`)}
        options = options || {};
        const chip = connect(pins, options, ${onDemand(linked("buses"))}, [${linked("processors").join(", ")}]);
        ${ifAny("chip", "addMethodsOnDemand(chip, chipMethods, chip);")}
        ${each("afterConnect", name => `${name}(chip, options);`)}
        // For \`ht1621 flash\` to report.
        api.busKind = chip.busKind;
        return chip;
      },
      Display,
      ${each("classes", name => `${name},`)}
      ${each("constants", name => `get ${name}() { return ${name}(); },`)}
    };
    export default api;`;
}

/** The panel compiler by itself, for the host. */
export const COMPILER_ENTRY = `export { compile as default } from "../${FEATURES.panels.compile}";`;

/** Source that imports every feature, and compiles only if the table gives the API that HT1621.d.ts declares. */
export function typedEntry(root: string): string {
  return `${importsOf(EVERYTHING, root)}
    import type * as Api from "HT1621";
    import type { Chip } from "${root}/chip/core";
    import type { Glass } from "${root}/display/glass";
    import type { MethodTable } from "${root}/chip/methods";

    type Exported = Exclude<keyof typeof Api, "connect" | "Display">;
    export const chip: MethodTable<Chip, Omit<Api.Chip, "busKind" | "repairs">> = ${onDemand(namesOf("chip"))};
    export const display: MethodTable<Glass, Omit<Api.Display, "print">> = ${onDemand(namesOf("display"))};
    export const exported: Record<Exported, unknown> = ${onDemand(namesOf("classes", "constants"))};`;
}
