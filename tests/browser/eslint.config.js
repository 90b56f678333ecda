// Its patterns are relative to the repository's root, from where it is run.
import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  {
    files: ["gateway/**/*.js"],
    languageOptions: { globals: { ...globals.browser, echarts: false, figureOptions: false, axisTitle: false } },
    rules: {
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({
          property,
          message: "Users' text must stay text.",
        })),
      ],
    },
  },
  { files: ["common/**/*.js"], languageOptions: { sourceType: "script" } },
  {
    files: ["tests/**/*.js"],
    languageOptions: { globals: { ...globals.node, ...globals.browser, echarts: false, axe: false } },
  },
];
