export { defineConfig } from "@polyglint/core";
export { globalIgnores } from "@polyglint/core/engine";
export type { Config, ConfigBlock, LintMessage, LintResult, Plugin } from "@polyglint/core";
export { createLinter } from "./linter.js";
export type { Linter, LinterOptions } from "./linter.js";
