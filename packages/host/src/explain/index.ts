export { findRule, findRules, traitsOf } from "./catalogue.js";
export type { CatalogueEntry } from "./catalogue.js";
export { explainRule } from "./explanation.js";
export { prose } from "./markdown.js";
