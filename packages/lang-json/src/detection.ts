/** What `detectJsonDialect` finds out from a file's path and text. */
import type { ParseContext } from "@polyglint/core";
import path from "node:path";
import type { JsonOptions } from "./manifest.js";

/** Keys that only the files of a reader with comments have: TypeScript, browsers' extensions, VS Code's themes. */
const KEY_OF_COMMENTED_FILE =
  /"(?:compilerOptions|angularCompilerOptions|manifest_version|tokenColors)"\s*:|"extends"\s*:\s*\[?\s*"[^"\n]*tsconfig/;
const FRONT_MATTER = /^---[ \t]*\r?\n/;
/** Jekyll pastes these files into others. */
const INCLUDED_FILE = /[\\/]_includes[\\/]/;
const STRING = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"/g;
/** JSON has none of these outside its strings. `{{"a": 1}}` is a slip and no tag. */
const TAG = /\{\{(?!\s*""\s*:)|\{[%#]|<[%?]|\$\{/;
/** A tag inside a string is a fault of JSON only if the tag holds quotes itself. */
const TAG_WITH_QUOTES = /\{\{[^{}"\n]+"[^{}\n]*\}\}|[{<]%[^%"\n]*"[^%\n]*%[}>]/;
const FIXTURE_FOLDER = /(?:^|\/)(?:_*(?:test[-_]?)?fixtures?_*|test[-_]?data|__snapshots__)\//i;
const INVALID_TEST_INPUT = /(?:^|\/)_*(?:tests?|specs?)_*\/.*(?:invalid|malformed|broken|corrupt|\bbad(?![a-z]))/i;

export function allowsComments(text: string): boolean {
  return KEY_OF_COMMENTED_FILE.test(text);
}

/** For a text that is not valid JSON: whether a template engine makes JSON of it. */
export function isTemplate(text: string, filePath: string): boolean {
  if (INCLUDED_FILE.test(filePath)) return true;
  return FRONT_MATTER.test(text) || TAG.test(text.replace(STRING, '""')) || TAG_WITH_QUOTES.test(text);
}

/** A test's input may be invalid on purpose, and the test notices if it is so by mistake. */
export function isTestInput({ filePath, project, options }: ParseContext<JsonOptions>): boolean {
  if (!options.detectJsonDialect) return false;
  const file = path.relative(project.root, filePath).replaceAll(path.sep, "/");
  return FIXTURE_FOLDER.test(file) || INVALID_TEST_INPUT.test(file);
}
