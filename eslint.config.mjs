import js from "@eslint/js";
import tseslint from "typescript-eslint";

export default tseslint.config(
  { ignores: ["dist"] },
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
    // Enums name plain numbers here, arrays are sparse to save variables, and `"" + x` is the shortest String(x).
    files: ["firmware/**/*.ts"],
    rules: {
      "@typescript-eslint/no-unsafe-enum-comparison": "off",
      "@typescript-eslint/no-duplicate-enum-values": "off",
      "@typescript-eslint/no-array-delete": "off",
      "@typescript-eslint/no-for-in-array": "off",
      "@typescript-eslint/restrict-plus-operands": "off",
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
);
