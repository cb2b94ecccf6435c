export { defineConfig } from "@polyglint/core";
export type { Config, ConfigBlock, LintMessage, LintResult, Plugin } from "@polyglint/core";
export { createLinter } from "./linter.js";
export type { Linter, LinterOptions } from "./linter.js";
