import type { LanguageManifest } from "@polyglint/core";
import { createRequire } from "node:module";
import { htmlFiles, type HtmlOptions, htmlOptions } from "./options.js";

type Sniff = (bytes: Uint8Array, options: { defaultEncoding: string }) => string;

/** How far into a page browsers look for its charset. */
const PRESCAN_LENGTH = 1024;

export const htmlManifest: LanguageManifest<HtmlOptions> = {
  files: htmlFiles,
  options: htmlOptions,
  commentSyntax: [{ open: "<!--", close: "-->" }],
  declaredEncoding,
  byteCost: 0.5,
  reads: "files",
  links: { loadsModules: true, readsTextOnly: true, load: async () => (await import("./links/linker.js")).pageLinker },
};

function declaredEncoding(bytes: Uint8Array): string | undefined {
  // Nearly every page says UTF-8 or nothing, which needs no library.
  const start = Buffer.from(bytes.subarray(0, PRESCAN_LENGTH)).toString("latin1");
  if (!/charset\s*=(?!\s*["']?utf-?8)/i.test(start)) return undefined;
  const sniff = createRequire(import.meta.url)("html-encoding-sniffer") as Sniff;
  return sniff(bytes, { defaultEncoding: "UTF-8" });
}
