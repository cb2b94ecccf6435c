import type { LanguageManifest } from "@polyglint/core";
import * as z from "zod/mini";

const cssOptions = z.object({
  /** What the text holds at its top level. Default: `"stylesheet"`. The host of a region sets it. */
  cssContext: z.optional(z.enum(["stylesheet", "declarations", "keyframes"])),
  /** The rules accept what build tools and single browsers add to CSS. */
  cssConventions: z.optional(z.boolean()),
  /** Leaves a file alone if it has the tags of a template engine. */
  detectCssTemplates: z.optional(z.boolean()),
  /** Passes over a syntax error as a browser does, and lints the rest. */
  tolerant: z.optional(z.boolean()),
});

export type CssOptions = z.output<typeof cssOptions>;

/** How far into a file browsers look for its `@charset`. */
const PRESCAN_LENGTH = 1024;

export const cssManifest: LanguageManifest<CssOptions> = {
  files: ["**/*.css"],
  optIn: true,
  options: cssOptions,
  commentSyntax: [{ open: "/*", close: "*/" }],
  editorIds: { css: ".css", tailwindcss: ".css" },
  declaredEncoding,
  byteCost: 0.5,
  reads: "nothing",
  links: { readsTextOnly: true, load: async () => (await import("./links/linker.js")).cssLinker },
};

/** https://www.w3.org/TR/css-syntax-3/#input-byte-stream */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  const label = /^@charset "([^"]+)";/.exec(String.fromCharCode(...bytes.subarray(0, PRESCAN_LENGTH)))?.[1];
  if (label === undefined) return undefined;
  try {
    const { encoding } = new TextDecoder(label);
    // A file in which the rule can be read as ASCII is not in UTF-16.
    return encoding.startsWith("utf-") ? undefined : encoding;
  } catch {
    // Browsers ignore a label that they do not know.
    return undefined;
  }
}
