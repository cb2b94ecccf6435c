import { ConfigSet } from "@polyglint/core/engine";
import { findRules } from "@polyglint/host/explain";
import { builtInPlugins, PRIMARY_PLUGIN } from "../packages/cli/src/built-ins.js";
import { renderConfigSchema } from "./config-schema.js";
import { renderPages } from "./rule-pages.js";

/** The texts that come from the built-in plugins' metadata, by their paths in the repository. */
export async function renderFiles(): Promise<Map<string, string>> {
  const { registry } = new ConfigSet({
    root: process.cwd(),
    sources: [],
    plugins: builtInPlugins,
    primary: PRIMARY_PLUGIN,
  });
  const rules = await findRules(registry);
  const files = new Map([...renderPages(rules)].map(([name, text]) => [`docs/rules/${name}`, text]));
  return files.set("packages/cli/config.schema.json", renderConfigSchema(registry, rules));
}
