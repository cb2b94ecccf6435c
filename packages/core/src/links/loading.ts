/** Rules ask for links at once, so the code that reads them is loaded before the rules run. */
import path from "node:path";
import type { LanguageEntry } from "../config/language-entry.js";
import { awaitCode, type Task } from "../config/loading.js";
import type { ParsedUnit } from "../parse/parse-unit.js";
import type { Unit } from "../parse/unit.js";
import { ownLinks } from "./own-links.js";

/** For `reads: "links"`: whatever any file needs. */
export function awaitAllLinkers({
  config,
  configs,
}: Pick<Unit, "configs"> & Partial<Pick<Unit, "config">>): Task<void> {
  return awaitLinkers([...(config?.registry.languages ?? []), ...configs.registry.languages]);
}

/** For `reads: "targets"`: a parser is loaded only for a file from which the text takes a name. */
export function* awaitLinkersOfTargets(parsed: ParsedUnit): Task<void> {
  const { language, config, configs, filePath } = parsed.unit;
  yield* awaitLinkers([language, ...config.registry.languages.filter(({ manifest }) => manifest.links?.readsTextOnly)]);
  const named = ownLinks(parsed)?.links.filter(({ kind, names }) => kind === "url" && names.length > 0) ?? [];
  const files = new Set(named.map(({ specifier }) => specifier.replace(/\?.*/s, "")));
  yield* awaitLinkers([...files].flatMap((file) => configs.languageToRead(path.join(filePath, "..", file)) ?? []));
}

function awaitLinkers(languages: readonly LanguageEntry[]): Task<void> {
  return awaitCode(
    languages.flatMap(({ linkerCode, code, manifest }) => {
      if (!linkerCode) return [];
      return manifest.links?.readsTextOnly ? [{ code: linkerCode }] : [{ code: linkerCode }, { code }];
    }),
  );
}
