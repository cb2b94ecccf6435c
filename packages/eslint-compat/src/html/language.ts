/** What eslint-plugin-html asks for: a page is linted as the scripts in it, under the page's config. */
import type { Language, LazyLanguage, Region } from "@polyglint/core";
import { type FileConfig, LanguageEntry } from "@polyglint/core/engine";
import path from "node:path";
import { htmlPlugin } from "../stand-ins.js";
import { markupOf, pageSettingsOf } from "./settings.js";

/** For each config that lists the plugin, by extension. */
const languagesByConfig = new WeakMap<FileConfig, Map<string, LanguageEntry | undefined>>();

/** A page has no nodes for rules to visit. */
const PAGE: Language = {
  reads: "nothing",
  parse: (text) => ({ ast: { type: "Page", range: [0, text.length] }, visitorKeys: { Page: [] } }),
};

/** None if the plugin does not take the file. */
export function pageLanguageFor(filePath: string, config: FileConfig): LanguageEntry | undefined {
  if (config.language !== undefined || !config.listsPlugin(htmlPlugin)) return undefined;
  const languages = languagesByConfig.get(config) ?? new Map<string, LanguageEntry | undefined>();
  languagesByConfig.set(config, languages);
  const extension = path.extname(filePath);
  if (!languages.has(extension)) languages.set(extension, createLanguage(extension, config));
  return languages.get(extension);
}

function createLanguage(extension: string, config: FileConfig): LanguageEntry | undefined {
  const settings = pageSettingsOf(config.settings);
  const markup = markupOf(extension, settings);
  if (!markup) return undefined;
  const isXml = markup === "xml";

  const { parser, sourceType = "module" } = config.languageOptions;
  // With html-eslint's parser, the page itself is linted too, and that parser is not for the scripts.
  const hasPageParser = (parser as { meta?: { name?: string } } | undefined)?.meta?.name === "@html-eslint/parser";
  const js = config.registry.language("js")!.manifest as LazyLanguage;
  const shared: Omit<Region, "text" | "spans"> = {
    extension,
    language: "js",
    ...(sourceType === "script" && { group: "page" }),
    ...(hasPageParser && { options: { parser: "auto" } }),
  };
  return new LanguageEntry(hasPageParser ? "js" : "page", "js", {
    ...(hasPageParser && js),
    reads: "nothing",
    embeds: true,
    async load() {
      const { scriptsOf } = await import("./scripts.js");
      const host: Language = hasPageParser ? await js.load() : PAGE;
      return {
        ...host,
        mayEmbed: undefined,
        embedded: ({ text }, { project }) =>
          scriptsOf(text, { settings, isXml, project }).map((script) => ({ ...shared, ...script })),
      };
    },
  });
}
