import fs from "node:fs";
import vm from "node:vm";

export type Constants = Record<string, Record<string, number | string>>;

const CONDITIONAL_BRANCH = /^b(?:eq|ne|cs|cc|mi|pl|vs|vc|hi|ls|ge|lt|gt|le)\s+(\w+)$/;

/**
 * Assembles Thumb source with the espruino CLI's assembler, adding what that lacks: `.align [n]`,
 * sums of constants such as `#At.Input+4`, and a range check on conditional branches.
 */
export function assemble(source: string, constants: Constants = {}): Buffer {
  const lines: string[] = [];
  const labels = new Map<string, number>();
  const branches: { from: number; label: string }[] = [];
  let address = 0;
  for (const raw of source.split("\n").flatMap(line => inByteSteps(line, constants))) {
    const line = raw.replace(/;.*/, "")
      .trim()
      .replace(/#([A-Z][\w.+-]*)/g, (_, sum: string) => `#${evaluate(sum, constants)}`);
    const alignment = /^\.align(?:\s+(\d+))?$/.exec(line);
    if (alignment) {
      for (; address % Number(alignment[1] ?? 4); address += 2) lines.push("nop");
    } else if (line.endsWith(":")) {
      labels.set(line.slice(0, -1), address);
      lines.push(line);
    } else if (line) {
      const branch = CONDITIONAL_BRANCH.exec(line);
      if (branch) branches.push({ from: address + 4, label: branch[1] });
      lines.push(line);
      address += /^(bl|\.word)\s/.test(line) ? 4 : 2;
    }
  }
  for (const { from, label } of branches) {
    // The CLI's assembler would wrap such a branch round without a word.
    if ((labels.get(label) ?? from) - from > 254) throw new Error(`The conditional branch to ${label} is out of range`);
  }
  return runAssembler(lines);
}

/** Thumb's `mov` and `add` take one byte, so a larger named constant is reached in steps. */
function inByteSteps(line: string, constants: Constants): string[] {
  const [, operation, register, sum] = /^\s*(add|mov) (r\d), #([A-Z][\w.+-]*)/.exec(line) ?? [];
  const value = sum ? evaluate(sum, constants) : 0;
  if (value <= 255) return [line];
  return Array.from({ length: Math.ceil(value / 255) }, (_, step) =>
    `${step ? "add" : operation} ${register}, #${Math.min(255, value - 255 * step)}`);
}

function evaluate(sum: string, constants: Constants): number {
  return sum.split(/(?=[+-])/).reduce((total, term) => {
    const [group, name] = term.replace(/^[+-]/, "").split(".");
    const value = name === undefined ? Number(group) : constants[group]?.[name];
    if (typeof value !== "number" || Number.isNaN(value)) throw new Error(`Unknown constant in #${sum}`);
    return term.startsWith("-") ? total - value : total + value;
  }, 0);
}

/** The assembler is a plug-in that expects the CLI's global, so it runs in a context of its own. */
function runAssembler(lines: string[]): Buffer {
  type Processor = (code: string, done: (code: string) => void) => void;
  const processors = new Map<string, Processor>();
  const Espruino = {
    Core: {
      Utils: { isARMThumb: () => true },
      Notifications: {
        error(message: string) {
          throw new Error(message);
        },
      },
    },
    Plugins: {} as { Assembler: { init(): void } },
    addProcessor: (name: string, processor: Processor) => processors.set(name, processor),
  };
  const context = vm.createContext({ Espruino, btoa, console: { log: () => undefined } });
  for (const file of ["espruino/core/utils.js", "espruino/plugins/assembler.js"]) {
    vm.runInContext(fs.readFileSync(require.resolve(file), "utf8"), context);
  }
  Espruino.Core.Utils.isARMThumb = () => true;
  Espruino.Plugins.Assembler.init();
  let output = "";
  const call = `E.asm("void()", ${lines.map(line => JSON.stringify(line)).join(", ")});`;
  processors.get("transformForEspruino")?.(call, code => (output = code));
  const base64 = /atob\("([^"]+)"\)/.exec(output);
  if (!base64) throw new Error("The assembler gave no code");
  return Buffer.from(base64[1], "base64");
}
