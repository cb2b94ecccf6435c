import type { LazyRule, Rule } from "@polyglint/core";
import { UsageError } from "@polyglint/host";
import type { Installation } from "./installation.js";
import { adaptRule } from "./rules.js";

/** ESLint has announced that it keeps its deprecated rules up to this version. */
const LAST_MAJOR_WITH_ALL_RULES = 10;

/** The core rules of the project's ESLint, in a form that runs here. */
export class InstalledRules {
  readonly #installation: Installation;
  readonly #loaded = new Map<string, Rule | undefined>();
  readonly #lazy = new Map<string, LazyRule>();

  constructor(installation: Installation) {
    this.#installation = installation;
  }

  /** Loads ESLint. */
  get(id: string): Rule | undefined {
    if (!this.#loaded.has(id)) {
      const rule = this.#installation.coreRule(id);
      this.#loaded.set(id, rule && adaptRule(rule, { ...rule.meta, reads: "nothing" }));
    }
    return this.#loaded.get(id);
  }

  /** Loads ESLint when the rule is about to run, so not for a rule that is off or that only a directive names. */
  onDemand(id: string): LazyRule | undefined {
    const { major, version } = this.#installation;
    if (major > LAST_MAJOR_WITH_ALL_RULES && !this.get(id)) return undefined;
    const load: LazyRule["load"] = async () => {
      const rule = this.get(id);
      if (!rule) throw new UsageError(`Neither Polyglint nor ESLint ${version} has the rule "${id}".`);
      return { default: rule };
    };
    if (!this.#lazy.has(id)) this.#lazy.set(id, { reads: "nothing", load });
    return this.#lazy.get(id);
  }
}
