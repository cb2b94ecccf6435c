import type { ConfigBlock } from "@polyglint/core";
import { globalIgnores as ignoresBlock } from "@polyglint/core/engine";

export { defineConfig } from "@polyglint/core";
export type { Config, ConfigBlock, LintMessage, LintResult, Plugin } from "@polyglint/core";
export { createLinter } from "./linter.js";
export type { Linter, LinterOptions } from "./linter.js";

// The type is spelled out, so that the public declarations do not import those of the whole engine.
/** A block that keeps files out of the run. */
export const globalIgnores: (patterns: readonly string[], name?: string) => ConfigBlock = ignoresBlock;
