/** What the `polyglint` package needs to serve ESLint's plugins. It is not public. */
export { materializeGlobals } from "./scope/globals.js";
