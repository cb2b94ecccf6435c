import type { Unit } from "../lint/unit.js";
import type { Verdict } from "../lint/verify.js";
import type { Plugin } from "./contract.js";

/** Lets a config hold what was written for ESLint. A config that holds nothing of the kind has no adapter. */
export interface Adapter {
  /** Gives the same object for the same plugin each time. */
  adaptPlugin(plugin: Plugin): Plugin;
  /** Whether a rule that no plugin has is a real one all the same. Setting it is then no mistake. */
  knowsRule(id: string): boolean;
  /** The notice for such rules, where they are on. */
  describeMissingRules(ids: readonly string[]): string;
  /** Takes the place of `verify` for a file whose config has a `processor`. */
  verifyWithProcessor(unit: Unit): Verdict;
  /** Set where the config as a whole is ESLint's. */
  conventions?: Conventions;
}

/** With these, a file is linted only if a `files` pattern singles it out, and only `ignores` keeps one out. */
export interface Conventions {
  compileGlob: GlobCompiler;
  /** Whether a directive gets a warning where `noInlineConfig` voids it. */
  reportsVoidDirectives: boolean;
}

export type GlobCompiler = (glob: string) => (relativePath: string) => boolean;
