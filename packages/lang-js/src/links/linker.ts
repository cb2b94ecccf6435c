import type { Linker } from "@polyglint/core";
import { readModule } from "./read/index.js";
import { resolveModule } from "./resolve/index.js";

/** It reads the text without a parser, which is many times faster, and works for a text with a syntax error too. */
export const jsLinker: Linker = {
  loadsModules: true,
  readsTextOnly: true,
  read: (text, { filePath }) => readModule(text, filePath),
  resolve: resolveModule,
};
