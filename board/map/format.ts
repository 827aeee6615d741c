import type { Panel } from "HT1621";

/** JSON with a line for each digit and each icon. */
export function formatPanel({ digits, icons = {}, rows, bias, commons }: Panel, schema: string): string {
  const json = JSON.stringify;
  const block = (lines: string[]) => lines.map(line => `\n    ${line}`).join() + (lines.length ? "\n  " : "");
  return `{\n  ${[
    `"$schema": ${json(schema)}`,
    `"bias": ${json(bias)}`,
    `"commons": ${commons}`,
    `"digits": [${block(digits.map(digit => json(digit).replace(/[:,]/g, "$& ")))}]`,
    ...(rows ? [`"rows": ${json(rows)}`] : []),
    `"icons": {${block(Object.entries(icons).map(([name, position]) => `${json(name)}: [${position.join(", ")}]`))}}`,
  ].join(",\n  ")}\n}\n`;
}
