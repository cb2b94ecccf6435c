import type { Plugin } from "../contracts/config.js";

/** Lets a config hold plugins and rule names of another linter. A config that holds none has no adapter. */
export interface Adapter {
  /** Gives the same object for the same plugin each time. */
  adaptPlugin(plugin: Plugin): Plugin;
  /** Whether a rule that no plugin has is a real one all the same. Setting it is then no mistake. */
  knowsRule(id: string): boolean;
  /** The notice for such rules, where they are on. */
  describeMissingRules(ids: readonly string[]): string;
}
