import js from "@eslint/js";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import tseslint from "typescript-eslint";

/** The parts of board/, from the bottom up. Each may import only those of the lines above its own. */
const BOARD_ORDER = [
  ["host", "espruino"],
  ["families.ts"],
  ["draw", "program"],
  ["config", "driver"],
  ["sim", "payload"],
  ["board.ts", "link", "capture"],
  ["virtual", "emulator", "map", "check"],
  ["demo"],
  ["web"],
  ["cli", "index.ts", "package.ts"],
];
const FIRMWARE_ORDER = [
  ["natives.ts", "families"], ["family.ts"], ["checks"], ["bus"], ["chip"], ["display", "signals"], ["start.ts", "one-glass.ts"], ["app", "tools"],
];

function zonesOf(root, order) {
  return order.flatMap((line, rank) => line.map(part => ({
    target: `${root}/${part}`,
    from: order.slice(rank).flat().filter(other => other !== part).map(other => `${root}/${other}`),
    message: "See the order of the folders in docs/architecture.md.",
  }))).filter(({ from }) => from.length);
}

export default tseslint.config(
  { ignores: ["dist", "modules"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ["board/**/*.ts", "firmware/**/*.ts"],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    // The firmware's methods are closures, so they need no `this`.
    rules: { "@typescript-eslint/unbound-method": "off" },
  },
  {
    files: ["board/**/*.ts", "firmware/**/*.ts"],
    plugins: { "import-x": importX },
    settings: { "import-x/resolver-next": [createNodeResolver({ extensions: [".ts", ".js", ".json"] })] },
    rules: {
      "import-x/no-restricted-paths": [
        "error", { zones: [...zonesOf("board", BOARD_ORDER), ...zonesOf("firmware", FIRMWARE_ORDER)] },
      ],
      // A file that is slow to load is required when it is needed, by a path that the rule above can follow.
      "import-x/no-dynamic-require": ["error", { esmodule: true }],
      "@typescript-eslint/no-require-imports": ["error", { allow: ["^\\."] }],
    },
  },
  {
    // Enums name plain numbers here, arrays are sparse to save variables, and `"" + x` is the shortest String(x).
    files: ["firmware/**/*.ts"],
    rules: {
      "@typescript-eslint/no-unsafe-enum-comparison": "off",
      "@typescript-eslint/no-duplicate-enum-values": "off",
      "@typescript-eslint/no-array-delete": "off",
      "@typescript-eslint/no-for-in-array": "off",
      "@typescript-eslint/restrict-plus-operands": "off",
      "no-restricted-syntax": ["error", {
        selector: "CallExpression[callee.property.name=/^pad(Start|End)$/][arguments.length=1]",
        message: "Give the padding. If Espruino has no memory left to make its own, it hangs beyond Ctrl-C.",
      }, {
        selector: "CallExpression > ArrowFunctionExpression[expression=true][body.body=undefined] CallExpression[arguments.length=0]",
        message: "Use braces. If the stack ends as Espruino reads this arrow, it passes on the first half of it.",
      }, {
        selector: "CallExpression[callee.property.name=/^(includes|indexOf|replace)$/] > Literal[value=/../][regex=undefined]:first-child",
        message: "Use startsWith or lastIndexOf. Espruino 2v29 finds a text in any string that ends in the start of it.",
      }],
    },
  },
  {
    files: ["firmware/{display,signals}/**/*.ts"],
    rules: {
      "no-restricted-imports": ["error", {
        patterns: [{
          group: ["**/chip/state"],
          importNames: ["acquireBus", "lockFor"],
          message: "The functions that send, draw or look at a task acquire the bus themselves.",
        }],
      }],
    },
  },
  {
    rules: {
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }],
      // Ambient modules can be brought in no other way.
      "@typescript-eslint/triple-slash-reference": "off",
    },
  },
  {
    files: ["**/*.js"],
    languageOptions: { sourceType: "commonjs", globals: { __dirname: "readonly", process: "readonly", describe: "readonly", it: "readonly" } },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  {
    // This one runs on a board.
    files: ["docs/examples/counter.js"],
    languageOptions: { globals: { B10: "readonly", B13: "readonly", B15: "readonly", setInterval: "readonly" } },
  },
);
