import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

// Paths start at the project's root, so that the report's script among the server's resources is checked too.
export default defineConfig(
  { ignores: ["**/dist", "**/target"] },
  js.configs.recommended,
  typescript.configs.strict,
  typescript.configs.stylistic,
  {
    files: ["vscode-client/src/**/*.ts", "vscode-client/scripts/**/*.ts"],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
  },
  // The type checker knows the browser's names.
  { files: ["server/**/*.js"], rules: { "no-undef": "off" } },
);
