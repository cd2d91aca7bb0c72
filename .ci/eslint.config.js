import js from "@eslint/js";
import globals from "globals";

export default [
  // This script is as release 5299362 had it, and is not checked.
  { ignores: ["internal/serve/assets/files.js"] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: { eqeqeq: "error", "no-shadow": "error", "no-var": "error", "prefer-const": "error" },
  },
];
