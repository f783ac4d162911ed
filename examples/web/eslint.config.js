import js from "@eslint/js";

// tsc finds undefined names, and knows those of the browser and of Node.js.
export default [
  { ignores: ["pkg", "target"] },
  js.configs.recommended,
  { rules: { "no-undef": "off" } },
];
