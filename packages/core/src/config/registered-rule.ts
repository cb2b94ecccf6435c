import type { Reads } from "../contracts/project.js";
import type { LazyRule, Rule } from "../contracts/rule.js";
import type { LanguageEntry } from "./language-entry.js";
import { Code } from "./loading.js";

/** A rule with what is known of it before its code is loaded. */
export class RegisteredRule {
  readonly languages: readonly string[];
  readonly reads: Reads;
  readonly requiresTypes: boolean;
  readonly code: Code<Rule>;

  constructor(definition: Rule | LazyRule, defaultLanguages: readonly string[]) {
    const isLoaded = "create" in definition;
    const facts = isLoaded ? definition.meta : definition;
    this.languages = [facts?.languages ?? defaultLanguages].flat();
    this.reads = facts?.reads ?? "regions";
    this.requiresTypes = facts?.requiresTypes === true;
    this.code = new Code<Rule>(definition, isLoaded ? undefined : async () => (await definition.load()).default);
  }

  runsIn(language: LanguageEntry): boolean {
    return this.languages.some((name) => language.answersTo(name));
  }

  /** The opt-in languages that this rule turns on. A rule that is also written for another language turns none on. */
  optsInTo(languages: readonly LanguageEntry[]): readonly LanguageEntry[] {
    const listed = languages.filter((language) =>
      this.languages.some((name) => name !== "*" && language.answersTo(name)),
    );
    return listed.every(({ isOptIn }) => isOptIn) ? listed : [];
  }
}
