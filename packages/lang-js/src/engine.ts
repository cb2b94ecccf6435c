/** What the `polyglint` package needs to serve ESLint's plugins. It is not public. */
export { materializeGlobals } from "./scope/globals.js";
export { type RawNode, walk, walkMatches } from "./parse/raw-tree.js";
export { suppliedScopesOf } from "./scope/index.js";
