/** Rules ask for links at once, so the code that reads them is loaded before the rules run. */
import path from "node:path";
import type { ActiveRule } from "../config/file-config.js";
import type { LanguageEntry } from "../config/language-entry.js";
import { awaitCode, type Task } from "../config/loading.js";
import type { ParsedUnit } from "../parse/parse-unit.js";
import type { Unit } from "../parse/unit.js";
import { ownLinks } from "./own-links.js";
import { pathOfUrl } from "./urls.js";

/** The registries whose linkers are all loaded. */
const ready = new WeakSet<object>();

/** For `reads: "links"`: whatever any file needs. */
export function* awaitAllLinkers({
  config,
  configs,
}: Pick<Unit, "configs"> & Partial<Pick<Unit, "config">>): Task<void> {
  for (const { registry } of [configs, config ?? configs]) {
    if (!ready.has(registry)) yield* awaitLinkers(registry.languages);
    ready.add(registry);
  }
}

/** For `reads: "targets"`: a parser is loaded only for a file from which the text takes a name. */
export function* awaitLinkersOfTargets(parsed: ParsedUnit): Task<void> {
  const { language, config, configs, filePath } = parsed.unit;
  yield* awaitLinkers([language, ...config.registry.languages.filter(({ manifest }) => manifest.links?.readsTextOnly)]);
  const named =
    ownLinks(parsed)?.links.filter(({ names, nameKind }) => names.length > 0 && nameKind !== "export") ?? [];
  const files = new Set(named.map(({ specifier }) => pathOfUrl(specifier)));
  yield* awaitLinkers([...files].flatMap((file) => configs.languageToRead(path.join(filePath, "..", file)) ?? []));
}

/** Leaves out the rules that read targets where there can be none, so that nothing is loaded or scanned for them. */
export function withoutIdleRules(
  rules: readonly ActiveRule[],
  { language, text, filePath }: Unit,
): readonly ActiveRule[] {
  const readsTargets = ({ reads }: ActiveRule): boolean => reads === "targets";
  const isIdle = rules.some(readsTargets) && language.manifest.links?.mayHaveTargets?.(text, filePath) === false;
  return isIdle ? rules.filter((rule) => !readsTargets(rule)) : rules;
}

function awaitLinkers(languages: readonly LanguageEntry[]): Task<void> {
  return awaitCode(
    languages.flatMap(({ linkerCode, code, manifest }) => {
      if (!linkerCode) return [];
      return manifest.links?.readsTextOnly ? [{ code: linkerCode }] : [{ code: linkerCode }, { code }];
    }),
  );
}
