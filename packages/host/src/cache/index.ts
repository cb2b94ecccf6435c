export { ResultCache } from "./result-cache.js";
export { RunCache } from "./run-cache.js";
