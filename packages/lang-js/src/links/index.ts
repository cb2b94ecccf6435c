/** What the built-in rules across files need of JavaScript's modules. It is not public. */
export { readModule } from "./read/index.js";
export { moduleAt } from "./resolve/files.js";
export { resolveModule } from "./resolve/index.js";
export { type Manifest, manifestIn, manifestsAround, objectOf, stringsOf } from "./resolve/json.js";
export { splitSpecifier, workspacesAround } from "./resolve/manifests.js";
export { sourceOf, sourcePathsOf } from "./resolve/sources.js";
