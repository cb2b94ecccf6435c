import type { LanguageManifest } from "@polyglint/core";
import { JS_FILES, type JsOptions, jsOptions, TS_FILES } from "./options.js";

export const jsManifest: LanguageManifest<JsOptions> = {
  files: [JS_FILES, TS_FILES],
  options: jsOptions,
  lineBreak: /\r\n|[\r\n\u2028\u2029]/,
  // The second is for the children of a JSX element.
  commentSyntax: [{ open: "//" }, { open: "{/*", close: "*/}" }],
  editorIds: { javascript: ".js", javascriptreact: ".jsx", typescript: ".ts", typescriptreact: ".tsx" },
  reads: "files",
  links: {
    loadsModules: true,
    readsTextOnly: true,
    // Only the classes of a CSS module.
    mayHaveTargets: (text) => text.includes(".module."),
    load: async () => (await import("./links/linker.js")).jsLinker,
  },
};
