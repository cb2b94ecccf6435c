/** `preferBuiltIn`: our rules and languages run in place of a plugin's, under that plugin's names. */
import type { LazyLanguage, LazyRule, Plugin, Rule } from "@polyglint/core";
import { type AdaptedConfig, type ConfigSetInit, LanguageEntry, type Task } from "@polyglint/core/engine";
import type { JsLanguage } from "../javascript/own-tree/imitation.js";
import { typesClock } from "../types-clock.js";
import { withLateProgram } from "./late-program.js";
import { isTypeScript, type Twin, TWINS } from "./twins.js";

/** The namespace of our languages where they replace a plugin's. */
const NAMESPACE = "built-in";

/** A comment may turn on a rule that needs the plugin's tree, and comments are read only after parsing. */
const INLINE_CONFIG = /(?:\/\*|<!--)\s*(?:eslint|polyglint)\s/;

export class BuiltIns {
  readonly #ours: ConfigSetInit["plugins"];
  readonly #twinsOfLanguages = new WeakMap<object, Twin>();
  readonly #lazyRules = new Map<LazyRule, LazyRule>();
  readonly #loadedRules = new WeakSet<Rule>();
  /** By the manifest that each replaces. */
  readonly #languages = new WeakMap<object, LanguageEntry>();

  constructor(ours: ConfigSetInit["plugins"]) {
    this.#ours = ours;
  }

  /** A language does not say which plugin it is from, so each plugin of the config is shown here. */
  meet({ meta, languages = {} }: Plugin): void {
    const twin = TWINS.find(({ origin, takesText }) => takesText && origin.test(meta?.name ?? ""));
    if (twin) for (const manifest of Object.values(languages)) this.#twinsOfLanguages.set(manifest, twin);
  }

  ruleFor({ meta, rules }: Plugin, name: string, config: AdaptedConfig): LazyRule | undefined {
    const theirs = rules?.[name];
    const origin = meta?.name ?? (theirs && "create" in theirs ? theirs.meta?.docs?.url : undefined);
    const twin = TWINS.find((each) => each.origin.test(origin ?? ""));
    if (!twin || twin.except?.includes(name) || !twin.fits(config)) return undefined;
    if (Number.parseInt(meta?.version ?? "", 10) < (twin.since ?? 0)) return undefined;
    const ours = this.#ours[twin.ours]?.rules?.[name];
    if (!ours || !("load" in ours)) return undefined;
    if (!this.#lazyRules.has(ours)) this.#lazyRules.set(ours, this.#inPlaceOfPlugin(ours, twin));
    return this.#lazyRules.get(ours);
  }

  *languageFor(language: LanguageEntry, config: AdaptedConfig, text: string): Task<LanguageEntry> {
    typesClock.isMuted = true;
    if (language.name === "js" && isTypeScript(config)) {
      const wrapped = (): JsLanguage => withLateProgram(language.language as unknown as JsLanguage);
      return this.#replacement(language, language.namespace, () => ({ ...language.manifest, ...wrapped() }));
    }
    const twin = this.#twinsOfLanguages.get(language.manifest);
    if (!twin?.fits(config) || !twin.takesText?.(text, language.name, config) || INLINE_CONFIG.test(text))
      return language;
    const ours = this.#replacement(language, NAMESPACE, () =>
      withoutRegions(this.#ours[twin.ours]!.languages![twin.ours] as LazyLanguage),
    );
    const replaced = (yield* config.rulesFor(ours)).filter(({ rule }) => this.#loadedRules.has(rule));
    return replaced.length === (yield* config.rulesFor(language)).length ? ours : language;
  }

  #replacement(given: LanguageEntry, namespace: string, create: () => LanguageEntry["manifest"]): LanguageEntry {
    const { name, manifest } = given;
    if (!this.#languages.has(manifest)) this.#languages.set(manifest, new LanguageEntry(name, namespace, create()));
    return this.#languages.get(manifest)!;
  }

  #inPlaceOfPlugin(ours: LazyRule, { takesText, contextOf }: Twin): LazyRule {
    return {
      ...ours,
      languages: [takesText ? `${NAMESPACE}/*` : "js"],
      load: async () => {
        const loaded = (await ours.load()).default;
        const rule: Rule = contextOf ? { ...loaded, create: (context) => loaded.create(contextOf(context)) } : loaded;
        this.#loadedRules.add(rule);
        return { default: rule };
      },
    };
  }
}

/** The plugin's language embeds nothing. */
function withoutRegions(manifest: LazyLanguage): LazyLanguage {
  return { ...manifest, embeds: false, load: async () => ({ ...(await manifest.load()), embedded: undefined }) };
}
