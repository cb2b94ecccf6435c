/** The command line always imports this file. */
import type { LanguageManifest, LazyLinker } from "@polyglint/core";
import { type HtmlOptions, htmlOptions } from "../options.js";

export const FRAMEWORKS = ["vue", "svelte", "astro"] as const;

export type Framework = (typeof FRAMEWORKS)[number];

const links: LazyLinker = {
  loadsModules: true,
  readsTextOnly: true,
  load: async () => (await import("../links/linker.js")).componentLinker,
};

export function manifestOf(framework: Framework): LanguageManifest<HtmlOptions> {
  return {
    files: [`**/*.${framework}`],
    optIn: true,
    options: htmlOptions,
    commentSyntax: [{ open: "<!--", close: "-->" }],
    editorIds: { [framework]: `.${framework}` },
    reads: "nothing",
    links,
  };
}
