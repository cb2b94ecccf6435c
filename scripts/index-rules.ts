import { indexRules } from "./rule-index.js";

await indexRules();
